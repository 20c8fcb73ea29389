#include "planner/io/backends/zarr_store.h"

#include "planner/io/backends/broken_file.h"
#include "planner/io/backends/gdal_access.h"

#include <gdal_priv.h>

namespace polynya {
namespace {

std::shared_ptr<GDALGroup> rootOf(const Path& path) {
    const GDALDatasetUniquePtr dataset = openWithGdal(path, GDAL_OF_MULTIDIM_RASTER, {"Zarr"});
    auto root = dataset ? dataset->GetRootGroup() : nullptr;
    if (!root) {
        throw brokenFile(path, say("it is damaged (%1)", CPLGetLastErrorMsg()));
    }
    return root;
}

ArrayAttributes attributesOf(const GDALIHasAttribute& holder) {
    ArrayAttributes attributes;
    for (const auto& attribute : holder.GetAttributes()) {
        if (attribute->GetDataType().GetClass() == GEDTC_NUMERIC) {
            attributes.numberLists[attribute->GetName()] = attribute->ReadAsDoubleArray();
        } else if (const char* text = attribute->ReadAsString()) {
            attributes.texts[attribute->GetName()] = text;
        }
    }
    return attributes;
}

/// GDAL takes these out of the attributes.
void restoreCfAttributes(const GDALMDArray& array, ArrayAttributes& attributes) {
    const auto restore = [&](const char* name, double (GDALMDArray::*get)(bool*, GDALDataType*) const) {
        bool isSet = false;
        if (const double value = (array.*get)(&isSet, nullptr); isSet) {
            attributes.numberLists[name] = {value};
        }
    };
    restore("scale_factor", &GDALMDArray::GetScale);
    restore("add_offset", &GDALMDArray::GetOffset);
    if (array.GetRawNoDataValue() != nullptr) {
        attributes.numberLists["_FillValue"] = {array.GetNoDataValueAsDouble()};
    }
    if (!array.GetUnit().empty()) {
        attributes.texts["units"] = array.GetUnit();
    }
    if (const auto reference = array.GetSpatialRef()) {
        attributes.texts["crs_wkt"] = wktOf(*reference);
    }
}

} // namespace

ZarrStore::ZarrStore(Path path) : ArrayFile(std::move(path)) {
    readWithGdal([this] { describe(); });
}

void ZarrStore::describe() {
    const auto root = rootOf(path_);
    attributes_ = attributesOf(*root);
    for (const std::string& name : root->GetMDArrayNames()) {
        const auto array = root->OpenMDArray(name);
        if (!array || array->GetDataType().GetClass() != GEDTC_NUMERIC) {
            continue;
        }
        ArrayVariable variable{.name = name,
                               .attributes = attributesOf(*array),
                               .isInteger = GDALDataTypeIsInteger(array->GetDataType().GetNumericDataType()) != 0};
        restoreCfAttributes(*array, variable.attributes);
        for (const auto& dimension : array->GetDimensions()) {
            variable.dimensions.push_back(dimension->GetName());
            variable.shape.push_back(dimension->GetSize());
        }
        for (const GUInt64 length : array->GetBlockSize()) {
            variable.chunk.push_back(length);
        }
        variables_.push_back(std::move(variable));
    }
}

bool ZarrStore::isOne(const Path& folder) {
    std::error_code error;
    return std::filesystem::exists(folder / ".zgroup", error) ||
           std::filesystem::exists(folder / "zarr.json", error);
}

void ZarrStore::readInto(const ArrayVariable& variable, const std::vector<Slice>& slices, double* values) const {
    std::vector<GUInt64> start;
    std::vector<std::size_t> count;
    std::vector<GInt64> stride;
    for (const Slice& slice : slices) {
        start.push_back(slice.start);
        count.push_back(slice.count);
        stride.push_back(static_cast<GInt64>(slice.stride));
    }
    readWithGdal([&] {
        const auto root = rootOf(path_);
        const auto array = root->OpenMDArray(variable.name);
        if (!array || array->GetDimensionCount() != slices.size() ||
            !array->Read(start.data(), count.data(), stride.data(), nullptr,
                         GDALExtendedDataType::Create(GDT_Float64), values)) {
            throw brokenFile(path_, say("it is damaged (%1)", CPLGetLastErrorMsg()));
        }
    });
}

} // namespace polynya
