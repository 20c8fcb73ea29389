#pragma once

#include "planner/base/message.h"
#include "planner/model/journey.h"

#include <span>

namespace polynya {

/// Which columns of a table, or properties of a point, hold a stop's stay and dates.
class TermFields {
public:
    /// `names` are the headings or keys. In a plan that Polynya wrote, a wait is no stay.
    explicit TermFields(std::span<const std::string> names, bool isPlan = false);

    /// From a value for each name. Throws a Problem that names a stay or date that cannot be read.
    StopTerms termsIn(std::span<const std::string> values) const;
    /// The names that look like terms but are not used.
    const std::vector<std::size_t>& unclear() const { return unclear_; }

private:
    std::optional<std::size_t> stay_;
    double daysPerStayUnit_ = 1;
    std::optional<std::size_t> earliest_;
    std::optional<std::size_t> latest_;
    std::vector<std::size_t> unclear_;
};

} // namespace polynya
