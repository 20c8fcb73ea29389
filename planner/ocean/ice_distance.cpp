#include "planner/ocean/ice_distance.h"

#include <Eigen/Core>

#include <bit>
#include <map>

namespace polynya {

namespace {

/// A point of the sphere, in km from its centre. Straight lines between them keep the triangle inequality, and need
/// no trigonometry.
using Vector = Eigen::Vector3d;

Vector vectorOf(GeoPoint point) {
    const double lat = point.lat * radiansPerDegree;
    const double lon = point.lon * radiansPerDegree;
    return earthRadiusKm * Vector(std::cos(lat) * std::cos(lon), std::cos(lat) * std::sin(lon), std::sin(lat));
}

double arcKmOf(double chordKm) {
    return std::isfinite(chordKm) ? 2 * earthRadiusKm * std::asin(std::min(chordKm / (2 * earthRadiusKm), 1.0))
                                  : chordKm;
}

double kmToSide(const Vector& point, const Vector& from, const Vector& to) {
    const Vector along = to - from;
    const double share = std::clamp((point - from).dot(along) / std::max(along.squaredNorm(), 1e-30), 0.0, 1.0);
    return (point - from - share * along).norm();
}

} // namespace

/// A quadtree over one grid's pixels and the ring of pixels just off it, grown as searches go down it. The nearest
/// square that holds ice is opened first.
class IceDistance::Tree {
public:
    Tree(std::shared_ptr<const Grid> grid, const Areas& land, IceLevel mostAllowed)
        : grid_(std::move(grid)), land_(&land), mostAllowed_(mostAllowed), low_{grid_->wraps() ? -0.5 : -1.5, -1.5},
          high_{grid_->columns() + (grid_->wraps() ? -0.5 : 0.5), grid_->rows() + 0.5} {
        addSquare(low_, std::bit_ceil(static_cast<unsigned>(std::max(grid_->columns(), grid_->rows()) + 2)));
    }

    bool serves(const IceChart& chart) const { return grid_ == chart.sharedGrid() || grid_->sameAs(chart.grid()); }

    /// To the chart's ice, as far as that is the cover's too.
    double chordKm(const std::shared_ptr<const IceChart>& chart, const IceCover& cover, const Vector& point,
                   double exactKm) {
        std::vector<Content>& contents = contentsOf(chart, cover);
        queue_.assign(1, {0, 0, false});
        while (!queue_.empty()) {
            std::ranges::pop_heap(queue_, std::greater(), &Entry::leastKm);
            const Entry entry = queue_.back();
            queue_.pop_back();
            if (entry.isMeasured) {
                return entry.leastKm;
            }
            contents.resize(squares_.size(), Content::Unseen);
            if (contents[entry.square] == Content::Unseen) {
                contents[entry.square] = holdsIce(*chart, squares_[entry.square])
                                             ? contentUnder(cover, squares_[entry.square])
                                             : Content::Water;
            }
            if (contents[entry.square] == Content::Water) {
                continue;
            }
            // The bound is then at least half of the way from what must be exact to the truth.
            if (2 * squares_[entry.square].radiusKm < entry.leastKm - exactKm) {
                return entry.leastKm;
            }
            open(entry, *chart, contents[entry.square], point);
        }
        return INFINITY;
    }

private:
    enum class Content : std::uint8_t { Unseen, Water, Ice, PartlyOverruled };

    struct Square {
        GridPoint low;
        /// Cut short by the grid's edge.
        GridPoint high;
        /// In pixels, before that.
        double size;
        GeoPoint middle;
        Vector centre;
        std::array<Vector, 4> corners;
        double radiusKm = 0;
        int firstChild = 0;
        int childCount = 0;
        std::optional<bool> isAshore;
    };

    struct Entry {
        double leastKm;
        int square;
        bool isMeasured;
    };

    void addSquare(GridPoint low, double size) {
        // The corners of a larger one may not be its farthest points.
        constexpr double widestTrustedKm = 2000;
        const GridPoint high{std::min(low.column + size, high_.column), std::min(low.row + size, high_.row)};
        if (low.column >= high.column || low.row >= high.row) {
            return;
        }
        Square square{low, high, size, grid_->position({(low.column + high.column) / 2, (low.row + high.row) / 2})};
        square.centre = vectorOf(square.middle);
        std::ranges::transform(cornersOf(square), square.corners.begin(),
                               [&](GridPoint corner) { return vectorOf(grid_->position(corner)); });
        for (const Vector& corner : square.corners) {
            square.radiusKm = std::max(square.radiusKm, (corner - square.centre).norm());
        }
        square.radiusKm = square.radiusKm > widestTrustedKm ? INFINITY : square.radiusKm;
        squares_.push_back(square);
    }

    static std::array<GridPoint, 4> cornersOf(const Square& square) {
        return {
            square.low, {square.high.column, square.low.row}, square.high, {square.low.column, square.high.row}};
    }

    /// Queues the square's own distance if it is small enough to measure, and else its quarters.
    void open(const Entry& entry, const IceChart& chart, Content content, const Vector& point) {
        constexpr double smallestKm = 0.1;
        constexpr double accuracy = 0.005;
        const auto push = [&](Entry next) {
            queue_.push_back(next);
            std::ranges::push_heap(queue_, std::greater(), &Entry::leastKm);
        };
        if (const Square& square = squares_[entry.square];
            square.size <= 1 && content == Content::Ice &&
            (!chart.isInterpolated() || square.radiusKm < std::max(smallestKm, accuracy * entry.leastKm))) {
            double km = INFINITY;
            for (std::size_t side = 0; side < 4; ++side) {
                km = std::min(km, kmToSide(point, square.corners[side], square.corners[(side + 1) % 4]));
            }
            push({km, entry.square, true});
            return;
        }
        if (squares_[entry.square].childCount == 0) {
            const auto first = static_cast<int>(squares_.size());
            const GridPoint low = squares_[entry.square].low;
            const double half = squares_[entry.square].size / 2;
            for (const GridPoint offset :
                 {GridPoint{0, 0}, GridPoint{half, 0}, GridPoint{0, half}, GridPoint{half, half}}) {
                addSquare({low.column + offset.column, low.row + offset.row}, half);
            }
            squares_[entry.square].firstChild = first;
            squares_[entry.square].childCount = static_cast<int>(squares_.size()) - first;
        }
        const Square& parent = squares_[entry.square];
        for (int child = parent.firstChild; child < parent.firstChild + parent.childCount; ++child) {
            push({std::max((squares_[child].centre - point).norm() - squares_[child].radiusKm, entry.leastKm),
                  child, false});
        }
    }

    /// What is left of a pixel's ice, or of part of one, under the regional charts.
    Content contentUnder(const IceCover& cover, const Square& square) const {
        if (cover.regional.empty() || square.size > 1) {
            return Content::Ice;
        }
        double finestKm = grid_->spacingKm();
        for (const RegionalIce& regional : cover.regional) {
            finestKm = std::min(finestKm, regional.chart->grid().spacingKm());
        }
        const int across =
            std::clamp(static_cast<int>(std::ceil(square.size * grid_->spacingKm() / finestKm - 1e-6)), 1, 64);
        int icy = 0;
        for (int row = 0; row < across; ++row) {
            for (int column = 0; column < across; ++column) {
                const GeoPoint sample = grid_->position({square.low.column + (column + 0.5) * square.size / across,
                                                         square.low.row + (row + 0.5) * square.size / across});
                icy += cover.at(sample) > mostAllowed_ ? 1 : 0;
            }
        }
        return icy == 0 ? Content::Water : (icy == across * across ? Content::Ice : Content::PartlyOverruled);
    }

    /// May be wrongly true of a square that can still be opened.
    bool holdsIce(const IceChart& chart, Square& square) {
        if (square.size <= 1) {
            const GridPoint middle{(square.low.column + square.high.column) / 2,
                                   (square.low.row + square.high.row) / 2};
            const IceLevel level = chart.at(middle, square.middle.lat);
            if (level == unknownIce) {
                return isUnknownSea(square);
            }
            if (square.size < 1 || !chart.isInterpolated()) {
                // Half a pixel lies within one bilinear patch, whose most is at a corner.
                return level > mostAllowed_ ||
                       (chart.isInterpolated() && std::ranges::any_of(cornersOf(square), [&](GridPoint corner) {
                            corner.column += grid_->wraps() && corner.column < 0 ? grid_->columns() : 0;
                            return chart.at(corner, square.middle.lat) > mostAllowed_;
                        }));
            }
            return true;
        }
        // A look at a wide square would read tiles that no answer needs.
        if (square.size > PixelWindow::tileSide && !chart.pixels().isHeldWhole()) {
            return true;
        }
        const int spread = chart.isInterpolated() ? 1 : 0;
        const int firstColumn = static_cast<int>(std::ceil(square.low.column)) - spread;
        const int lastColumn = static_cast<int>(std::floor(square.high.column)) + spread;
        const int firstRow = static_cast<int>(std::ceil(square.low.row)) - spread;
        const int lastRow = static_cast<int>(std::floor(square.high.row)) + spread;
        if (firstRow < 0 || lastRow >= grid_->rows() || firstColumn < 0 || lastColumn >= grid_->columns()) {
            const double degrees = square.radiusKm / kmPerDegree;
            if (spread > 0 || std::max(chart.offGrid(square.middle.lat - degrees),
                                       chart.offGrid(square.middle.lat + degrees)) > mostAllowed_) {
                return true;
            }
        }
        bool isFound = false;
        PixelWindow{firstColumn, firstRow, lastColumn - firstColumn + 1, lastRow - firstRow + 1}
            .within(grid_->window())
            .forEachTile([&](PixelWindow part) { isFound = isFound || holdsIce(chart, part); });
        return isFound;
    }

    /// The window lies in one tile.
    bool holdsIce(const IceChart& chart, PixelWindow window) const {
        for (int row = window.row; row < window.endRow(); ++row) {
            const IceLevel* levels = &chart.pixels().at(window.column, row);
            for (int across = 0; across < window.columns; ++across) {
                if (levels[across] > mostAllowed_ &&
                    (levels[across] != unknownIce || bordersKnown(chart, window.column + across, row))) {
                    return true;
                }
            }
        }
        return false;
    }

    /// The rest of an unknown patch, such as the inside of a continent, can never be the nearest.
    bool bordersKnown(const IceChart& chart, int column, int row) const {
        const auto isKnown = [&](int x, int y) {
            const auto pixel = grid_->pixelAt({1.0 * x, 1.0 * y});
            return pixel ? chart.pixels().at(pixel->column, pixel->row) != unknownIce
                         : grid_->wholeCap().has_value();
        };
        return isKnown(column - 1, row) || isKnown(column + 1, row) || isKnown(column, row - 1) ||
               isKnown(column, row + 1);
    }

    bool isUnknownSea(Square& square) const {
        if (!square.isAshore) {
            // The ring off a grid that reaches the pole has no area.
            square.isAshore = std::abs(square.middle.lat) == 90 || land_->contains(square.middle);
        }
        return !*square.isAshore;
    }

    /// What is known of each square on a chart. Only a few are kept, since that keeps them in memory too.
    std::vector<Content>& contentsOf(const std::shared_ptr<const IceChart>& chart, const IceCover& cover) {
        constexpr std::size_t mostCharts = 32;
        const std::pair key(chart, cover.regional.empty() ? IceCover() : cover);
        if (!contents_.contains(key) && contents_.size() >= mostCharts) {
            contents_.clear();
        }
        return contents_[key];
    }

    std::shared_ptr<const Grid> grid_;
    const Areas* land_;
    IceLevel mostAllowed_;
    GridPoint low_;
    GridPoint high_;
    std::vector<Square> squares_;
    std::map<std::pair<std::shared_ptr<const IceChart>, IceCover>, std::vector<Content>> contents_;
    std::vector<Entry> queue_;
};

IceDistance::IceDistance(const Areas& land, IceLevel mostAllowed) : land_(land), mostAllowed_(mostAllowed) {}

IceDistance::~IceDistance() = default;

double IceDistance::km(const IceCover& cover, GeoPoint point, double exactKm) {
    if (cover.at(point) > mostAllowed_) {
        return 0;
    }
    double least = INFINITY;
    const auto measure = [&](const std::shared_ptr<const IceChart>& chart) {
        auto tree = std::ranges::find_if(trees_, [&](const Tree& each) { return each.serves(*chart); });
        if (tree == trees_.end()) {
            tree = trees_.emplace(tree, chart->sharedGrid(), land_, mostAllowed_);
        }
        least = std::min(least, arcKmOf(tree->chordKm(chart, cover, vectorOf(point), exactKm)));
    };
    std::ranges::for_each(cover.charts, measure);
    std::ranges::for_each(cover.regional, measure, &RegionalIce::chart);
    return least;
}

} // namespace polynya
