#include "planner/ocean/ice_gaps.h"

namespace polynya {
namespace {

constexpr double reachKm = 100;

double reachInPixels(const Grid& grid) {
    return std::clamp(reachKm / grid.spacingKm(), 1.5, 32.0);
}

/// What a valid pixel offers a gap: the squared distance, then the level counted down, so that less is better.
using Offer = std::int32_t;
constexpr int levelBits = 16;
constexpr Offer costOfOnePixel = 1 << levelBits;

Offer costOf(int pixels) {
    return pixels * pixels << levelBits;
}

/// For each column of `wider` and each row of `window`, the best offer from that column.
std::vector<Offer> offersAlongColumns(const std::vector<IceLevel>& around, PixelWindow wider, PixelWindow window,
                                      int tooFar) {
    std::vector<Offer> offers(static_cast<std::size_t>(window.rows) * wider.columns, costOf(tooFar));
    const Offer farthest = tooFar << levelBits;
    for (const int step : {1, -1}) {
        // As offers, but with the distance not yet squared.
        std::vector<Offer> reached(wider.columns, farthest);
        const int end = step > 0 ? window.endRow() : window.row - 1;
        for (int row = step > 0 ? wider.row : wider.endRow() - 1; row != end; row += step) {
            const IceLevel* line = &around[wider.indexOf(wider.column, row)];
            for (std::size_t x = 0; x < reached.size(); ++x) {
                const Offer carried = std::min(reached[x] + costOfOnePixel, farthest);
                reached[x] = line[x] != unknownIce ? unknownIce - line[x] : carried;
            }
            if (row >= window.row && row < window.endRow()) {
                Offer* best = &offers[(row - window.row) * reached.size()];
                for (std::size_t x = 0; x < reached.size(); ++x) {
                    const Offer offer = costOf(reached[x] >> levelBits) + (reached[x] & (costOfOnePixel - 1));
                    const Offer previousBest = best[x];
                    best[x] = std::min(previousBest, offer);
                }
            }
        }
    }
    return offers;
}

/// Fills the gaps of `window` from the levels of a `wider` one.
void fillGaps(std::vector<IceLevel>& levels, PixelWindow window, const std::vector<IceLevel>& around,
              PixelWindow wider, double reach) {
    const Offer noOffer = (static_cast<Offer>(reach * reach) + 1) << levelBits;
    const auto most = static_cast<int>(reach);
    if (isAllAlike<IceLevel>(around)) {
        return;
    }
    const std::vector<Offer> offers = offersAlongColumns(around, wider, window, most + 1);
    // So many at a time, which the compiler does in a few instructions.
    constexpr int lanes = 16;
    std::vector<Offer> padded(wider.columns + 2 * most + lanes, noOffer);
    for (int row = 0; row < window.rows; ++row) {
        std::copy_n(&offers[static_cast<std::size_t>(row) * wider.columns], wider.columns, &padded[most]);
        for (int first = 0; first < window.columns; first += lanes) {
            const std::span some = std::span(levels).subspan(static_cast<std::size_t>(row) * window.columns + first,
                                                             std::min(lanes, window.columns - first));
            if (std::ranges::find(some, unknownIce) == some.end()) {
                continue;
            }
            std::array<Offer, lanes> best{};
            best.fill(noOffer);
            for (int aside = -most; aside <= most; ++aside) {
                const Offer* column = &padded[most + window.column - wider.column + first + aside];
                for (int lane = 0; lane < lanes; ++lane) {
                    best[lane] = std::min(best[lane], column[lane] + costOf(aside));
                }
            }
            for (std::size_t lane = 0; lane < some.size(); ++lane) {
                some[lane] = best[lane] < noOffer ? static_cast<IceLevel>(unknownIce - best[lane]) : some[lane];
            }
        }
    }
}

} // namespace

IceChart withGapsFilled(std::shared_ptr<const Grid> grid, std::vector<IceLevel> levels) {
    // Only unknown levels are changed, and only after the valid ones have been read.
    fillGaps(levels, grid->window(), levels, grid->window(), reachInPixels(*grid));
    return {std::move(grid), std::move(levels)};
}

IceChart withGapsFilled(std::shared_ptr<const Grid> grid, WindowReader<IceLevel> read) {
    auto filled = [read = std::move(read), whole = grid->window(),
                   reach = reachInPixels(*grid)](PixelWindow window) {
        std::vector<IceLevel> levels = read(window);
        if (std::ranges::find(levels, unknownIce) != levels.end()) {
            const PixelWindow wider = window.grown(static_cast<int>(reach)).within(whole);
            fillGaps(levels, window, read(wider), wider, reach);
        }
        return levels;
    };
    return {std::move(grid), std::move(filled)};
}

} // namespace polynya
