#include "planner/io/backends/array_file.h"

#include "planner/base/text.h"

#include <algorithm>
#include <cmath>

namespace polynya {

std::string ArrayAttributes::text(const std::string& name) const {
    const auto found = texts.find(name);
    return found == texts.end() ? "" : found->second;
}

std::vector<double> ArrayAttributes::numbers(const std::string& name) const {
    if (const auto found = numberLists.find(name); found != numberLists.end()) {
        return found->second;
    }
    const auto written = parseNumber(text(name));
    return written ? std::vector{*written} : std::vector<double>{};
}

std::optional<double> ArrayAttributes::number(const std::string& name) const {
    const std::vector<double> list = numbers(name);
    return list.empty() ? std::nullopt : std::optional(list.front());
}

const ArrayVariable* ArrayFile::find(std::string_view name) const {
    const auto found = std::ranges::find(variables_, name, &ArrayVariable::name);
    return found == variables_.end() ? nullptr : &*found;
}

std::string ArrayFile::provenance() const {
    std::string text = path_.filename().string();
    for (const char* key : {"title", "source", "institution", "id"}) {
        text += ' ' + attributes_.text(key);
    }
    return lowerCase(text);
}

std::vector<double> ArrayFile::read(const ArrayVariable& variable, std::vector<Slice> slices) const {
    constexpr double mostValuesAtOnce = 60e6;
    double size = 1;
    for (std::size_t i = 0; i < variable.shape.size(); ++i) {
        size *= static_cast<double>(
            (i < slices.size() ? slices[i] : slices.emplace_back(Slice{0, variable.shape[i]})).count);
    }
    if (size > mostValuesAtOnce) {
        throw Problem(
            ProblemCode::PastLimit,
            say("%1 in %2 has more than 60 million values in one field. Cut it down to the region that you need.",
                variable.name, path_.string()));
    }
    std::vector<double> values(static_cast<std::size_t>(size));
    if (!values.empty()) {
        readInto(variable, slices, values.data());
    }
    return values;
}

std::vector<double> ArrayFile::readScaled(const ArrayVariable& variable, std::vector<Slice> slices) const {
    std::vector<double> values = read(variable, std::move(slices));
    const double scale = variable.attributes.number("scale_factor").value_or(1);
    const double offset = variable.attributes.number("add_offset").value_or(0);
    std::ranges::transform(values, values.begin(), [&](double value) { return value * scale + offset; });
    return values;
}

std::vector<float> unpacked(const ArrayVariable& variable, std::span<const double> stored) {
    const ArrayAttributes& attributes = variable.attributes;
    const auto asUnsigned = [&](double value) { return value < 0 ? value + variable.unsignedShift : value; };
    std::vector<float> missing;
    for (const char* name : {"_FillValue", "missing_value", "flag_values"}) {
        for (const double value : attributes.numbers(name)) {
            missing.push_back(static_cast<float>(asUnsigned(value)));
        }
    }
    if (variable.defaultFill && !attributes.number("_FillValue")) {
        missing.push_back(static_cast<float>(*variable.defaultFill));
    }
    std::vector<double> range = attributes.numbers("valid_range");
    if (range.size() != 2) {
        range = {attributes.number("valid_min").value_or(-INFINITY),
                 attributes.number("valid_max").value_or(INFINITY)};
    }
    const double scale = attributes.number("scale_factor").value_or(1);
    const double offset = attributes.number("add_offset").value_or(0);
    // A fractional range on packed integers is meant for the real values.
    const bool isRangeReal = variable.isInteger && (attributes.fractional.contains("valid_range") ||
                                                    attributes.fractional.contains("valid_max"));
    const double slack = isRangeReal ? std::abs(scale) / 2 : 0;
    const double least = (std::isfinite(range[0]) && !isRangeReal ? asUnsigned(range[0]) : range[0]) - slack;
    const double most = (isRangeReal ? range[1] : asUnsigned(range[1])) + slack;
    const auto realValueOf = [&](double raw) {
        const double value = asUnsigned(raw);
        const double judged = isRangeReal ? value * scale + offset : value;
        const bool isValid = std::isfinite(value) && judged >= least && judged <= most &&
                             std::ranges::count(missing, static_cast<float>(value)) == 0;
        return isValid ? static_cast<float>(value * scale + offset) : NAN;
    };
    // Open sea and land come in long runs of one value.
    std::vector<float> values(stored.size());
    for (std::size_t i = 0; i < values.size(); ++i) {
        values[i] = i > 0 && stored[i] == stored[i - 1] ? values[i - 1] : realValueOf(stored[i]);
    }
    return values;
}

} // namespace polynya
