#include "app/cli/command_parser.h"
#include "planner/base/parallel.h"

#include <iostream>
#include <set>

namespace polynya {
namespace {

enum ExitStatus { Done = 0, NoJourney = 1, BadInput = 2, NeedsPilot = 3 };

int run(const std::vector<std::string>& arguments) {
    Warnings warnings;
    Report report;
    try {
        Options options;
        CommandOptions own;
        Command* command = parseCommand(arguments, options, own);
        if (command == nullptr) {
            return Done;
        }
        if (options.threads) {
            limitThreads(*options.threads);
        }
        report = command(options, own, warnings);
    } catch (const Problem& problem) {
        report.failure =
            problem.code() != ProblemCode::UnclearColumns
                ? problem
                : Problem(problem.code(),
                          say("%1 Give --columns lat,lon or lon,lat, or a word for each, like name,lat,lon,skip.",
                              problem.message()));
    } catch (const std::bad_alloc&) {
        report.failure =
            Problem(ProblemCode::PastLimit, say("Out of memory. Use smaller data files or a smaller region."));
    }
    if (report.failure) {
        report.json.update({{"error", report.failure->codeName()}, {"message", report.failure->what()}});
        if (const auto& remedy = report.failure->remedy) {
            report.json["open_to"] = {{"stop", remedy->stop}, {"lat", remedy->lat}, {"lon", remedy->lon}};
        }
    }
    report.json["warnings"] = Json::array();
    for (std::set<std::string> said; const Message& warning : warnings) {
        if (!said.insert(warning.text()).second) {
            continue;
        }
        report.json["warnings"].push_back(warning.text());
        std::cerr << "warning: " << warning.text() << '\n';
    }
    // Looked for by hand, since a usage error must be JSON too.
    const bool wantsJson = std::ranges::count(arguments, "--json") > 0;
    std::cout << (wantsJson ? report.json.dump(-1, ' ', false, Json::error_handler_t::replace) + '\n' : report.text)
              << std::flush;
    if (report.failure) {
        std::cerr << (wantsJson ? "" : std::string("polynya-cli: ") + report.failure->what() + '\n');
        return report.failure->meansNoJourney() ? NoJourney : BadInput;
    }
    if (!std::cout) {
        return BadInput;
    }
    return report.needsPilot ? NeedsPilot : Done;
}

} // namespace
} // namespace polynya

int main(int argc, char** argv) {
    try {
        return polynya::run({argv + 1, argv + argc});
    } catch (const std::exception& error) {
        std::cerr << "polynya-cli: internal error: " << error.what() << '\n';
        return polynya::BadInput;
    }
}
