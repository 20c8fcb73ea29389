#include "planner/methods/timed/margin_marks.h"

#include "planner/methods/timed/point.h"
#include "planner/ocean/ice_distance.h"
#include "planner/rules/ice_hazards.h"

#include <bit>

namespace polynya::timed {

namespace {

/// A vehicle that heads straight away from the ice gains twice this, which leaves it a choice of ways.
constexpr double marginGrowth = 0.5;

double squaredGapBetween(Square a, Square b) {
    const PlanePoint apart = a.centre() - b.centre();
    const double touching = (a.size + b.size) / 2;
    const PlanePoint gap{std::max(std::abs(apart.x) - touching, 0.0), std::max(std::abs(apart.y) - touching, 0.0)};
    return gap.dot(gap);
}

template <class Visit>
void forEachEpochIn(EpochBits bits, const Visit& visit) {
    for (std::size_t word = 0; word < bits.size(); ++word) {
        for (std::uint64_t left = bits[word]; left != 0; left &= left - 1) {
            visit(word * bitsPerWord + std::countr_zero(left));
        }
    }
}

void addTo(std::span<std::uint64_t> bits, EpochBits more) {
    std::ranges::transform(bits, more, bits.begin(), std::bit_or());
}

Square grown(Square area, double km) {
    return {area.corner - PlanePoint{km, km}, area.size + 2 * km};
}

} // namespace

MarginProfile::MarginProfile(const Ocean& ocean, const JourneyRequest& request, const IceSeason& season,
                             MarginEasing easing, double doubtKm)
    : fullKm_(request.limits.iceMarginKm), flatKm_(easing.flatMargins * fullKm_) {
    const PolarProjection plane = season.plane();
    IceDistance distance(*ocean.land, iceLevelOf(request.limits.phiPercent));
    for (const Stop& stop : std::span(request.stops).first(easing.isAtEveryStop ? request.stops.size() : 1)) {
        const GeoPoint position = stop.place.position;
        EasedStop eased{plane.toPlane(position), plane.scaleAt(position.lat),
                        std::vector(season.epochs.size(), fullKm_)};
        for (std::size_t epoch = 0; epoch < eased.km.size(); ++epoch) {
            const double iceKm = distance.km(season.epochs[epoch].cover, position, 2 * (fullKm_ + doubtKm));
            const double roomKm = iceKm / (ellipsoidAllowance * ellipsoidAllowance) - doubtKm;
            if (roomKm >= fullKm_ && !easing.isAtEveryStop) {
                break;
            }
            // A vehicle may have to get away from a stop as the ice covers it, but need never be near a covered
            // goal.
            if (roomKm < fullKm_ && (iceKm > 0 || &stop != &request.stops.back())) {
                eased.km[epoch] = easing.keepsStopsDistance ? std::max(roomKm, 0.0) : 0;
            }
        }
        if (std::ranges::min(eased.km) < fullKm_) {
            stops_.push_back(std::move(eased));
        }
    }
}

double MarginProfile::growthKm(const EasedStop& stop, Square area) const {
    const double awayKm = ((area.centre() - stop.centre).length() - area.halfDiagonal()) / stop.scale;
    // No eased cell may reach beyond what the inspection allows.
    const bool isWithinReach = awayKm + 2 * area.halfDiagonal() <= iceMarginsEased * fullKm_ + 1;
    return isWithinReach ? marginGrowth * std::max(awayKm - flatKm_, 0.0) : fullKm_;
}

bool MarginProfile::isEasedIn(Square area) const {
    return std::ranges::any_of(stops_, [&](const EasedStop& stop) {
        return (area.centre() - stop.centre).length() - area.halfDiagonal() <
               stop.scale * (flatKm_ + fullKm_ / marginGrowth);
    });
}

double MarginProfile::kmIn(Square area, std::size_t epoch) const {
    double km = fullKm_;
    for (const EasedStop& stop : stops_) {
        km = stop.km[epoch] < km ? std::min(km, stop.km[epoch] + growthKm(stop, area)) : km;
    }
    return km;
}

MarginMarks::MarginMarks(IceRaster& ice, Lattice lattice, const MarginProfile& margin, const IceSeason& season,
                         const Areas& land)
    : ice_(ice), lattice_(lattice), margin_(margin), season_(season), land_(land), plane_(season.plane()) {}

// The nearest ice to any open place lies on the ice's edge, so only the edge's cells need be spread.
void MarginMarks::operator()(ClosedTile& tile) {
    const Lattice& iceLattice = ice_.lattice();
    const Square area = lattice_.square(tile.column, tile.row, ClosedTile::side);
    iceLattice.cover(area, [&](int column, int row) {
        if (const IceRaster::History history = ice_.historyOf(column, row); history != IceRaster::alwaysOpen) {
            const Square cell = iceLattice.square(column, row);
            lattice_.cover(cell.size < area.size ? cell : area, [&](int x, int y) {
                addTo(tile.bitsOf(x, y), ice_.closedEpochs(history));
                return true;
            });
        }
        return true;
    });

    const auto scaleAt = [&](double fromPoleKm) {
        return ellipsoidAllowance * plane_.scaleAt(plane_.latitudeAt(fromPoleKm));
    };
    const double mostScale = scaleAt(area.centre().length() + area.size + 2 * margin_.fullKm());
    const bool isEased = margin_.isEasedIn(area);
    easedKm_.assign(isEased ? season_.epochs.size() * TileSet<int>::cellCount : 0, -1);
    iceLattice.cover(grown(area, mostScale * margin_.fullKm()), [&](int column, int row) {
        if (findEdge(column, row)) {
            const Square cell = iceLattice.square(column, row);
            // Half of the way out, where the scale is the mean.
            spreadEdge(cell, scaleAt(cell.centre().length() + (cell.size + margin_.fullKm()) / 2), isEased, tile);
        }
        return true;
    });
}

bool MarginMarks::findEdge(int column, int row) {
    const IceRaster::History history = ice_.historyOf(column, row);
    if (history == IceRaster::alwaysOpen) {
        return false;
    }
    const std::array beside{ice_.historyOf(column - 1, row), ice_.historyOf(column + 1, row),
                            ice_.historyOf(column, row - 1), ice_.historyOf(column, row + 1)};
    if (std::ranges::count(beside, history) == std::ssize(beside)) {
        return false;
    }
    const auto [entry, isNew] = edges_.try_emplace((static_cast<std::int64_t>(row) << 32) + column);
    std::vector<std::uint64_t>& edge = entry->second;
    if (isNew) {
        const EpochBits own = ice_.closedEpochs(history);
        edge.resize(own.size());
        for (const IceRaster::History other : beside) {
            for (std::size_t word = 0; word < own.size(); ++word) {
                edge[word] |= own[word] & ~ice_.closedEpochs(other)[word];
            }
        }
        // The inside of a continent has no ice data, and no ice either.
        const GeoPoint middle = plane_.toGeo(ice_.lattice().square(column, row).centre());
        std::optional<bool> isAshore;
        forEachEpochIn(std::vector(edge), [&](std::size_t epoch) {
            if (season_.epochs[epoch].cover.at(middle) == unknownIce) {
                isAshore = isAshore ? *isAshore : land_.contains(middle);
                edge[epoch / bitsPerWord] &=
                    *isAshore ? ~(std::uint64_t{1} << (epoch % bitsPerWord)) : ~std::uint64_t{0};
            }
        });
    }
    edge_ = edge;
    return std::ranges::any_of(edge_, [](std::uint64_t word) { return word != 0; });
}

void MarginMarks::spreadEdge(Square from, double scale, bool isEased, ClosedTile& tile) {
    const double reachKm = scale * margin_.fullKm();
    const PlanePoint low = lattice_.inCells(from.corner - PlanePoint{reachKm, reachKm});
    const double cells = (from.size + 2 * reachKm) / lattice_.cellKm;
    const int lastRow = std::min(floorToInt(low.y + cells), tile.row + ClosedTile::side - 1);
    const int lastColumn = std::min(floorToInt(low.x + cells), tile.column + ClosedTile::side - 1);
    for (int y = std::max(floorToInt(low.y), tile.row); y <= lastRow; ++y) {
        for (int x = std::max(floorToInt(low.x), tile.column); x <= lastColumn; ++x) {
            const std::span<std::uint64_t> closed = tile.bitsOf(x, y);
            // Most cells have been closed already by a nearer part of the edge.
            if (std::ranges::equal(edge_, closed,
                                   [](std::uint64_t edge, std::uint64_t own) { return (edge & ~own) == 0; })) {
                continue;
            }
            const Square cell = lattice_.square(x, y);
            const double squaredGap = squaredGapBetween(from, cell);
            if (squaredGap < reachKm * reachKm && !isEased) {
                addTo(closed, edge_);
            } else if (squaredGap < reachKm * reachKm) {
                forEachEpochIn(edge_, [&](std::size_t epoch) {
                    double& km = easedKm_[epoch * TileSet<int>::cellCount + TileSet<int>::indexInTile(x, y)];
                    km = km < 0 ? margin_.kmIn(cell, epoch) : km;
                    if (squaredGap < scale * km * scale * km) {
                        tile.close(x, y, 1, epoch);
                    }
                });
            }
        }
    }
}

} // namespace polynya::timed
