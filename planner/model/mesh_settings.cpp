#include "planner/model/mesh_settings.h"

namespace polynya {

SplitCondition splitWhileIcyShareBetween(double lower, double upper) {
    return [=](const CellSummary& cell) { return lower < cell.icyShare && cell.icyShare < upper; };
}

std::string_view nameOf(Homogeneity homogeneity) {
    if (homogeneity == Homogeneity::None) {
        return "none";
    }
    return homogeneity == Homogeneity::Weak ? "weak" : "strong";
}

Homogeneity homogeneityNamed(std::string_view name) {
    if (name == "none") {
        return Homogeneity::None;
    }
    return name == "weak" ? Homogeneity::Weak : Homogeneity::Strong;
}

std::vector<SplitCondition> conditionsFor(Homogeneity homogeneity) {
    switch (homogeneity) {
    case Homogeneity::Weak: return {splitWhileIcyShareBetween(0.15, 0.70)};
    case Homogeneity::Strong: return {splitWhileIcyShareBetween(0.05, 0.90)};
    case Homogeneity::None: break;
    }
    return {};
}

} // namespace polynya
