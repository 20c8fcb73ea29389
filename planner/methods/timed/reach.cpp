#include "planner/methods/timed/reach.h"

#include "planner/methods/timed/search.h"
#include "planner/rules/fixed_hazards.h"
#include "planner/rules/stop_checks.h"

#include <algorithm>

namespace polynya {
namespace {

using namespace timed;

constexpr std::chrono::days horizon(365);
/// With no goal every place is a detour, so the mesh keeps its detail farther out.
constexpr double meshFineness = 3;
/// The pixels double in size until no more than so many lie across the grid.
constexpr double finestPixelKm = 12.5;
constexpr double mostPixelsAcross = 480;
/// It spreads no nearer the equator than this, or than 15 degrees beyond its start.
constexpr double polarSeasLatitude = 38;

std::shared_ptr<const PolarGrid> gridOver(const Search& search, const SearchMesh& mesh, SearchSpace& space) {
    PlanePoint low{never, never};
    PlanePoint high{-never, -never};
    for (const Search::State& state : search.states()) {
        if (state.isSettled) {
            const Square leaf = mesh.node(state.node).leaf;
            low = {std::min(low.x, leaf.corner.x), std::min(low.y, leaf.corner.y)};
            high = {std::max(high.x, leaf.corner.x + leaf.size), std::max(high.y, leaf.corner.y + leaf.size)};
        }
    }
    const double pixelKm =
        finestPixelKm * std::exp2(std::max(std::ceil(std::log2(std::max(high.x - low.x, high.y - low.y) /
                                                               mostPixelsAcross / finestPixelKm)),
                                           0.0));
    // Off the ice pixels' corners, where a centre would touch four of them.
    const PlanePoint origin = space.ice().lattice().origin + PlanePoint{1, 1};
    const PlanePoint topLeft{origin.x + std::floor((low.x - origin.x) / pixelKm) * pixelKm,
                             origin.y + std::ceil((high.y - origin.y) / pixelKm) * pixelKm};
    return std::make_shared<const PolarGrid>(space.plane(), topLeft, pixelKm,
                                             static_cast<int>((high.x - topLeft.x) / pixelKm) + 2,
                                             static_cast<int>((topLeft.y - low.y) / pixelKm) + 2);
}

/// Flies from a state to each pixel in and round a leaf.
void spread(const Search::State& state, const SearchMesh::Node& node, Square leaf, Navigator& navigator,
            const PolarGrid& grid, std::vector<double>& hours) {
    SearchSpace& space = navigator.space();
    // In pixels: a leaf's width each way, and a little more so that neighbours overlap.
    const double reach = 1.1 * leaf.size / grid.spacingKm() + 0.5;
    const GridPoint middle = grid.locateOnPlane(leaf.centre());
    for (int row = std::max(static_cast<int>(std::ceil(middle.row - reach)), 0);
         row <= std::min(middle.row + reach, grid.rows() - 1.0); ++row) {
        for (int column = std::max(static_cast<int>(std::ceil(middle.column - reach)), 0);
             column <= std::min(middle.column + reach, grid.columns() - 1.0); ++column) {
            double& best = hours[static_cast<std::size_t>(row) * grid.columns() + column];
            if (best <= state.arrive) {
                continue;
            }
            const Point to =
                space.pointAt(grid.topLeftKm() + PlanePoint{column + 0.5, -row - 0.5} * grid.spacingKm());
            const double legHours = navigator.hours(node.point, to, state.arrive);
            if (state.arrive + legHours < best) {
                const auto& timings = navigator.timings(node.point, to, {state.arrive, state.latest}, legHours);
                best = !timings.empty() && timings.front().arrive < best && space.isClearOfBarriers(node.point, to)
                           ? timings.front().arrive
                           : best;
            }
        }
    }
}

} // namespace

std::optional<double> Reach::daysTo(GridPoint point) const {
    // Neighbours that differ by more lie on two sides of a wait.
    constexpr double smoothestJumpDays = 12;
    const auto nearest = grid->nearestPixel(point);
    if (!nearest || std::isnan(days[*nearest])) {
        return std::nullopt;
    }
    const Stencil stencil = grid->stencil(point);
    double sum = 0;
    for (std::size_t i = 0; i < stencil.weights.size(); ++i) {
        const float value = days[grid->window().indexOf(stencil.columns[i % 2], stencil.rows[i / 2])];
        sum += stencil.weights[i] * (std::abs(value - days[*nearest]) < smoothestJumpDays ? value : days[*nearest]);
    }
    return sum;
}

Reach reachFrom(const Ocean& ocean, JourneyRequest request, const std::stop_token& stop) {
    if (request.stops.empty()) {
        throw Problem(ProblemCode::BadUsage, say("Reach needs a start."));
    }
    request = request.between(request.start(), request.start());
    request.stops.pop_back();
    validateSettings(request);
    requireUsableStops(ocean, request);
    const GeoPoint start = request.start().position;
    const Hemisphere hemisphere = hemisphereOf(start);
    requireOpenStart(ocean, request);
    const IceSeason season(*ocean.ice, hemisphere, dayOf(request.depart), dayOf(request.depart) + horizon, stop);
    SearchSpace space(ocean, request, season, standOffEasedKm(request.limits));
    const Point source = space.pointAt(start);
    SearchMesh mesh(space, source, source, meshFineness);
    Navigator navigator(space, {.timeFactor = 0.995, .samplesPerDetail = 2});
    const double departHour = space.hourOf(request.depart);
    Search search(navigator, mesh, source, {departHour, departHour}, stop);
    const double poleward = hemisphere == Hemisphere::North ? 1 : -1;
    const double leastLatitude = std::min(polarSeasLatitude, poleward * start.lat - 15);
    search.follow(
        [&](NodeId node, double) { return poleward * mesh.node(node).point.position.lat > leastLatitude; });
    search.nextArrival(never);

    std::vector<Search::State> states;
    std::ranges::copy_if(search.states(), std::back_inserter(states), &Search::State::isSettled);
    if (states.empty()) {
        throw Problem(ProblemCode::StartInIce,
                      say("The start is too close to ice to leave. Start farther from it."));
    }
    std::ranges::sort(states, {}, &Search::State::arrive);
    Reach reach{request.depart, gridOver(search, mesh, space)};
    std::vector<double> hours(reach.grid->size(), never);
    for (const Search::State& state : states) {
        throwIfStopped(stop);
        const SearchMesh::Node& node = mesh.node(state.node);
        if (state.parent != Search::noState) {
            const Search::State& parent = search.states()[state.parent];
            spread(parent, mesh.node(parent.node),
                   {node.leaf.corner + PlanePoint{1, 1} * (node.leaf.size / 4), node.leaf.size / 2}, navigator,
                   *reach.grid, hours);
        }
        spread(state, node, node.leaf, navigator, *reach.grid, hours);
    }
    std::ranges::transform(hours, std::back_inserter(reach.days), [&](double hour) {
        return hour < never ? static_cast<float>((hour - departHour) / hoursPerDay) : NAN;
    });
    return reach;
}

} // namespace polynya
