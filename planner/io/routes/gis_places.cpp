#include "planner/io/routes/gis_places.h"

#include "planner/base/text.h"
#include "planner/io/backends/gdal_access.h"
#include "planner/io/backends/unprojection.h"
#include "planner/io/backends/vector_file.h"
#include "planner/io/routes/route_file.h"

#include <nlohmann/json.hpp>
#include <ogrsf_frmts.h>

namespace polynya {
namespace {

/// A place that cannot be found gets no latitude, and is named by the reader.
struct ToDegrees : OGRDefaultGeometryVisitor {
    explicit ToDegrees(const OGRSpatialReference& reference) : unproject(wktOf(reference)) {}

    using OGRDefaultGeometryVisitor::visit;
    void visit(OGRPoint* point) override {
        const GeoPoint place = unproject(point->getX(), point->getY()).value_or(GeoPoint{1000, 0});
        point->setX(place.lon);
        point->setY(place.lat);
    }

    Unprojection unproject;
};

nlohmann::ordered_json fieldsOf(const OGRFeature& feature) {
    auto fields = nlohmann::ordered_json::object();
    for (int i = 0; i < feature.GetFieldCount(); ++i) {
        if (feature.IsFieldSetAndNotNull(i)) {
            const OGRFieldDefn& field = *feature.GetFieldDefnRef(i);
            const std::string text = feature.GetFieldAsString(i);
            const bool isDate = field.GetType() == OFTDate || field.GetType() == OFTDateTime;
            fields[field.GetNameRef()] = isDate ? replaced(text, "/", "-") : text;
        }
    }
    return fields;
}

void addFeatures(OGRLayer& layer, nlohmann::ordered_json& features, const Path& path) {
    std::optional<ToDegrees> toDegrees;
    if (const OGRSpatialReference* reference = layer.GetSpatialRef();
        reference != nullptr && reference->IsProjected() != 0) {
        toDegrees.emplace(*reference);
    }
    for (const auto& feature : layer) {
        RouteFile::requireFew(features.size(), path);
        if (OGRGeometry* geometry = feature->GetGeometryRef();
            geometry != nullptr && geometry->IsEmpty() == 0 && geometry->getDimension() < 2) {
            if (toDegrees) {
                geometry->accept(&*toDegrees);
            }
            const std::unique_ptr<char, decltype(&VSIFree)> text(geometry->exportToJson(), VSIFree);
            features.push_back({{"type", "Feature"},
                                {"properties", fieldsOf(*feature)},
                                {"geometry", nlohmann::ordered_json::parse(text ? text.get() : "null")}});
        }
    }
}

} // namespace

std::optional<std::string> geoJsonOfGisFile(const Path& path) {
    if (std::ranges::count(std::array{".shp", ".zip", ".gpkg", ".fgb"}, extensionOf(path)) == 0) {
        return std::nullopt;
    }
    std::optional<nlohmann::ordered_json> features;
    readVectorFile(path, [&](GDALDataset& dataset, const Path& name) {
        // Any other archive is for the readers of KML and workbooks.
        if (extensionOf(name) != ".zip") {
            features = features.value_or(nlohmann::ordered_json::array());
            for (OGRLayer* layer : dataset.GetLayers()) {
                addFeatures(*layer, *features, path);
            }
        }
    });
    if (!features) {
        return std::nullopt;
    }
    if (features->empty()) {
        throw badFile(path, say("it holds no points or lines"),
                      say("Give polygons with --avoid, --land or --ice."));
    }
    return nlohmann::ordered_json{{"type", "FeatureCollection"}, {"features", *features}}.dump(
        -1, ' ', false, nlohmann::json::error_handler_t::replace);
}

} // namespace polynya
