#include "planner/io/products/ice_scale.h"

#include "planner/base/text.h"
#include "planner/io/grids/disk_cache.h"
#include "planner/io/products/ice_products.h"

#include <bitset>
#include <utility>

namespace polynya {
namespace {

/// Beyond this a number is a fill value under any scale.
constexpr int mostWhole = 3000;

bool isFractional(float value) {
    return value > 0 && value < 0.99;
}

bool isPastFractions(float value) {
    return std::abs(value) < mostWhole && (value > 1.1 || value < -0.1);
}

/// The largest value of a step, and one for each hundredth and each whole number that it has.
std::vector<float> tellingValuesOf(const Field& field, std::size_t step) {
    const bool isLarge = field.placement->storedWhole().size() > mostPixelsReadWhole;
    return DiskCache().get(isLarge ? field.cacheKey(step, "census") : "", [&] {
        std::vector<float> telling{0};
        std::bitset<100> hundredths;
        std::bitset<2 * mostWhole + 1> wholes;
        float last = NAN;
        for (const float value : field.readStored(step, 0)) {
            if (std::isnan(value) || value == std::exchange(last, value)) {
                continue;
            }
            telling.front() = std::max(telling.front(), value);
            const auto keepIfNew = [&](auto seen) {
                if (!seen) {
                    seen = true;
                    telling.push_back(value);
                }
            };
            if (isFractional(value)) {
                keepIfNew(hundredths[static_cast<std::size_t>(100 * value)]);
            } else if (isPastFractions(value)) {
                keepIfNew(wholes[static_cast<std::size_t>(std::ceil(value) + mostWhole)]);
            }
        }
        return telling;
    });
}

/// Flags are a few distinct values, while real ice takes many.
struct ValueCensus {
    ValueCensus(const Field& field, std::size_t mostSteps) {
        const std::size_t stride = field.steps.size() / mostSteps + 1;
        for (std::size_t step = 0; step < std::max<std::size_t>(field.steps.size(), 1); step += stride) {
            for (const float value : tellingValuesOf(field, step)) {
                largest = std::max(largest, value);
                if (isFractional(value)) {
                    hundredths.set(static_cast<std::size_t>(100 * value));
                } else if (isPastFractions(value)) {
                    wholes.insert(static_cast<int>(std::ceil(value)));
                }
            }
        }
    }

    std::ptrdiff_t distinctBetween(int low, int high) const {
        return std::distance(wholes.upper_bound(low), wholes.upper_bound(high));
    }

    double likelyPercentPerUnit() const {
        constexpr int mostFlags = 8;
        if (distinctBetween(255, 1000) > mostFlags || wholes.upper_bound(2500) != wholes.end()) {
            return distinctBetween(1000, 2500) > mostFlags ? 0.01 : 0.1;
        }
        if (distinctBetween(100, 250) > mostFlags) {
            return 0.4;
        }
        // A stray flag among fractions must not make all the ice a hundred times thinner.
        if (const auto strays = distinctBetween(1, 100);
            strays <= 2 && hundredths.count() > static_cast<std::size_t>(strays)) {
            return 100;
        }
        // Flags scaled by 0.01 reach 2.55.
        return distinctBetween(3, 100) > 0 || (distinctBetween(1, 3) > 0 && hundredths.none() && largest < 2.5)
                   ? 1
                   : 100;
    }

    float largest = 0;
    std::bitset<100> hundredths;
    std::set<int> wholes;
};

std::optional<double> percentPerUnitNamed(const std::string& units) {
    if (units == "1" || contains(units, "fraction") || contains(units, "0 - 1") || units == "proportion" ||
        units == "0-1" || units == "m^2/m^2") {
        return 100;
    }
    if (units == "tenths" || units == "250ths") {
        return units == "tenths" ? 0.1 : 0.4;
    }
    return units == "%" || units.starts_with("percent") || units == "per cent" ? std::optional(1.0) : std::nullopt;
}

} // namespace

Message IceScale::description() const {
    if (percentPerUnit == 100 || percentPerUnit == 1) {
        return percentPerUnit == 1 ? say("per cent") : say("a fraction");
    }
    return say("0 to %1 for full ice", std::round(100 / percentPerUnit));
}

IceScale iceScaleOf(const Field& field, const std::string& givenUnits) {
    if (!givenUnits.empty()) {
        const auto given = percentPerUnitNamed(lowerCase(givenUnits));
        if (!given) {
            throw Problem(ProblemCode::BadUsage,
                          say("\"%1\" is not a unit of ice. Use fraction, percent, tenths or 250ths.", givenUnits));
        }
        return {*given};
    }
    ValueCensus census(field, 6);
    // Per cents look like fractions, or like nothing, on days with hardly any ice.
    if (census.likelyPercentPerUnit() == 100 && percentPerUnitNamed(lowerCase(field.units)) != 100 &&
        field.steps.size() >= 6) {
        census = ValueCensus(field, 120);
    }
    if (census.distinctBetween(-mostWhole, -1) > 20) {
        throw badFile(field.path, say("%1 has many values below zero, so it is not ice", field.name));
    }
    const IceProduct& product = iceProductOf(field.provenance);
    const double likely = census.likelyPercentPerUnit();
    const std::optional<double> stated =
        product.percentPerUnit && (field.isPlainInteger || likely == product.percentPerUnit)
            ? product.percentPerUnit
            : (product.name == "OISST" && likely == 100 ? std::optional(100.0)
                                                        : percentPerUnitNamed(lowerCase(field.units)));
    const bool showsNothing =
        likely == 100 && census.hundredths.none() && !(census.largest > 0 && census.largest <= 1.1);
    if (stated && (stated == likely || showsNothing || (stated == product.percentPerUnit && likely > *stated))) {
        return {*stated, {}, !showsNothing, !showsNothing};
    }
    IceScale scale{likely, {}, !showsNothing && likely != 100, !showsNothing};
    scale.warning =
        say("%1 in %2 has units \"%3\", and by its values is read as %4. If that is wrong, give its units.",
            field.name, field.path.string(), field.units, scale.description());
    return scale;
}

double fullIceIn(const std::string& units) {
    return 100 / percentPerUnitNamed(lowerCase(units)).value_or(100);
}

double confirmedPercentPerUnit(const Field& field, const IceScale& expected) {
    if (const IceScale own = iceScaleOf(field, "");
        own.isCertain && own.percentPerUnit != expected.percentPerUnit) {
        throw Problem(ProblemCode::BadFile, say("By its values %1 holds %2, but the charts before it hold %3. Give "
                                                "their units, or load them apart.",
                                                field.path.string(), own.description(), expected.description()));
    }
    return expected.percentPerUnit;
}

} // namespace polynya
