#include "planner/io/routes/route_file.h"

#include "planner/geo/position_text.h"
#include "planner/geo/sphere.h"
#include "planner/io/routes/term_fields.h"
#include "planner/io/tables/table_times.h"
#include "planner/io/tables/text_table.h"

#include <algorithm>

namespace polynya {
namespace {

constexpr std::size_t mostLinesNamed = 20;
constexpr std::size_t mostBadLines = 10'000;

void dropTimes(RouteFile& file, const Problem& problem) {
    file.hasBadTime = true;
    file.noteStopFault(problem.message());
    file.warnings.push_back(say("The points are read without their times. %1", problem.message()));
}

} // namespace

std::optional<UtcTime> RouteFile::timeFrom(std::string_view text) {
    try {
        return text.empty() || hasBadTime ? std::nullopt : std::optional(parseTime(text));
    } catch (const Problem& problem) {
        dropTimes(*this, problem);
        return std::nullopt;
    }
}

void RouteFile::takeTimes(std::span<const std::string> cells, DayOrder stated, const Path& name) {
    try {
        const DayOrder order = settledDayOrder(cells, stated, name);
        for (std::size_t i = 0; i < std::min(cells.size(), sheet.points.size()); ++i) {
            sheet.points[i].arrive =
                isMissingValue(cells[i]) ? std::nullopt : std::optional(timeInCell(cells[i], order));
        }
        if (const auto note = shortYearNote(cells, order, name)) {
            warnings.push_back(*note);
        }
    } catch (const Problem& problem) {
        dropTimes(*this, problem);
    }
}

void RouteFile::noteNoPosition(const std::string& feature) {
    const Message reason = say("The feature \"%1\" has no position that can be read. Mend or remove it.", feature);
    noteStopFault(reason);
    if (++badLines <= mostLinesNamed) {
        warnings.push_back(reason);
    }
}

void RouteFile::noteStopFault(const Message& reason) {
    if (!stopFault) {
        stopFault = reason;
    }
}

StopTerms RouteFile::termsFrom(std::span<const std::string> names, std::span<const std::string> values,
                               const std::string& label) {
    const TermFields fields(names);
    for (const std::size_t field : fields.unclear()) {
        unclearTerms.insert(names[field]);
    }
    try {
        return fields.termsIn(values);
    } catch (const Problem& problem) {
        noteStopFault(say("Mend the point %1. %2", label, problem.message()));
        return {};
    }
}

void RouteFile::takeTermsOf(std::span<const std::pair<GeoPoint, StopTerms>> marks) {
    constexpr double sameKm = 0.01;
    if (std::ranges::none_of(marks, [](const auto& mark) { return mark.second.hasConstraints(); })) {
        return;
    }
    terms.resize(sheet.points.size());
    auto next = sheet.points.begin();
    for (const auto& [position, asked] : marks) {
        const auto point = std::find_if(next, sheet.points.end(), [&position = position](const LinePoint& each) {
            return greatCircleKm(each.place.position, position) < sameKm;
        });
        if (point != sheet.points.end()) {
            terms[point - sheet.points.begin()] = asked;
            next = point + 1;
        } else if (asked.hasConstraints()) {
            noteStopFault(
                say("The point at %1 has a stay or dates, but is not on the line. Put it there, or remove "
                    "the line.",
                    formatPosition(position)));
        }
    }
}

void RouteFile::addPoint(int line, const Path& name, const std::function<LinePoint()>& read) {
    requireFew(sheet.points.size() + 1, name);
    try {
        sheet.points.push_back(read());
    } catch (const Problem& problem) {
        noteStopFault(say("Mend or remove line %1. %2", line, problem.message()));
        if (++badLines <= mostLinesNamed) {
            warnings.push_back(say("Line %1 of %2 was left out. %3", line, name.string(), problem.message()));
        } else if (badLines > mostBadLines) {
            throw Problem(ProblemCode::BadFile,
                          say("Over %1 rows cannot be read. %2", mostBadLines, warnings.back()));
        }
    }
}

void RouteFile::finishLines(const Path& name) {
    if (sheet.points.empty()) {
        throw badLines == 0
            ? badFile(name, say("it holds no points"))
            : Problem(ProblemCode::BadFile, say("No row could be read. %1",
                                                warnings[warnings.size() - std::min(badLines, mostLinesNamed)]));
    }
    if (badLines > mostLinesNamed) {
        warnings.push_back(say("%1 more lines were left out.", badLines - mostLinesNamed));
    }
}

void RouteFile::requireFew(std::size_t points, const Path& name) {
    if (points > mostPoints) {
        throw Problem(ProblemCode::PastLimit, say("%1 has more than the limit of %2 points. Thin it, or split it.",
                                                  name.string(), mostPoints));
    }
}

} // namespace polynya
