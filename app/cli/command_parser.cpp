#include "app/cli/command_parser.h"

#include "app/options/option_parser.h"

namespace polynya {
namespace {

class CommandList {
public:
    CommandList(Options& options, CommandOptions& own) : options_(options), own_(own) {
        app.require_subcommand(0, 1);
        addPlanning();
        addLogbook();
        addAnalysis();
        addData();
        addConvert();
        for (CLI::App* command : app.get_subcommands({})) {
            addCommonOptions(*command, options);
        }
        addVehicles();
        app.add_flag("--json", options.json)->group("");
    }

    CLI::App app{"Plans journeys for ocean gliders and AUVs through polar seas.", "polynya-cli"};
    std::map<const CLI::App*, Command*> runners;

private:
    CLI::App& add(const char* name, const char* help, Command* run) {
        CLI::App* command = app.add_subcommand(name, help);
        command->option_defaults()->take_last();
        runners[command] = run;
        return *command;
    }

    void addOutput(CLI::App& command, const char* help) {
        command.add_option("-o,--output", own_.outputs, help)
            ->type_name("FILE")
            ->allow_extra_args(false)
            ->take_all();
    }

    void addRouteOutput(CLI::App& command, const char* help) {
        addOutput(command, help);
        const char* group = "Files for a vehicle: goto_lNN.ma (Slocum) and targets (Seaglider)";
        command
            .add_option("--max-points", own_.lists.mostPoints,
                        "In one list (default: 8 for a Slocum, any for a Seaglider)")
            ->type_name("N")
            ->transform(between(1, 10000))
            ->group(group);
        command
            .add_option("--max-leg", own_.lists.longestLegKm,
                        "Longest leg (default: 100 for a plan, any for convert)")
            ->type_name("KM")
            ->transform(between(1, 20000))
            ->group(group);
        command
            .add_option(
                "--radius", own_.lists.radiusM,
                "Arrival radius (default: 1000 for a Slocum, 2000 for a Seaglider, or less if that is unsafe)")
            ->type_name("M")
            ->transform(between(10, 20000))
            ->group(group);
        command
            .add_flag("--training", own_.lists.isTraining,
                      "Write them under names that no vehicle loads; practice ice gives no others")
            ->group(group);
        const auto addEnd = [&](const char* name, ListSettings::End end, const char* help) {
            return command.add_flag_callback(name, [this, end] { own_.lists.end = end; }, help)->group(group);
        };
        addEnd("--hold-at-end", ListSettings::End::Hold,
               "A Slocum circles the goal (default, unless the route has no dates)")
            ->excludes(
                addEnd("--end-mission", ListSettings::End::EndMission, "A Slocum ends its mission at the goal"));
    }

    CLI::Option* addLogs(CLI::App& command) {
        command.add_flag("--no-learning", own_.keepsAssumed,
                         "Keep the mission's speed, draw and currents, whatever the logs show");
        return command.add_option("--log", options_.logs, "The vehicle's logs: a file or a folder. Repeatable")
            ->type_name("PATH")
            ->allow_extra_args(false)
            ->take_all();
    }

    void addLogbook() {
        add("log", "Read a vehicle's logs, and say what they show of it", runLog)
            .add_option("paths", options_.logs, "Files and folders")
            ->type_name("PATH")
            ->take_all()
            ->required();
        CLI::App& status =
            add("status", "Say how a mission at sea stands. Exits with 3 if it needs a pilot", runStatus);
        status.add_option("mission", own_.route, "A mission, or the JSON that plan printed")
            ->type_name("FILE")
            ->required();
        addLogs(status);
        status
            .add_option("--disabled-since", own_.disabledSince,
                        "It has only drifted since then: say where it will go")
            ->type_name("DATE");
        addOutput(status, "Write the one-page situation report: .pdf");
    }

    void addLineChoice(CLI::App& command) {
        command.add_option("--line", own_.line, "Which line of GeoJSON or of PolarRoute's output (default: 1)")
            ->type_name("N");
    }

    void addConvert() {
        CLI::App& convert =
            add("convert", "Read waypoints or a route, and write them in another format", runConvert);
        convert
            .add_option("file", own_.route, "GPX, KML, KMZ, RTZ, GeoJSON, a vehicle's list, a table or a workbook")
            ->type_name("FILE")
            ->required();
        convert
            .add_option("--depart", options_.depart,
                        "Time the points from this date, and check them against its ice")
            ->type_name("DATE");
        addLineChoice(convert);
        addRouteOutput(convert, "Write .gpx, .geojson, .kml, .csv, .rtz, goto_lNN.ma or targets. Repeatable");
    }

    void addPlanning() {
        const char* exports = "Write .gpx, .geojson, .kml, .csv, .rtz, goto_lNN.ma, targets, a .pdf briefing or a "
                              ".polynya mission. Repeatable";
        CLI::App& plan = add("plan", "Plan a journey", runPlan);
        addJourneyOptions(plan, options_);
        addRouteOutput(plan, exports);

        CLI::App& replan = add("replan", "Plan the rest of a journey from the last fix", runReplan);
        replan.add_option("journey", own_.route, "A mission, or the JSON that plan printed")
            ->type_name("FILE")
            ->required();
        replan.add_option("--at", own_.at, "Where the vehicle is, which may be as it says: -6442.92,-6534.39")
            ->type_name("PLACE");
        replan.add_option("--date", own_.date, "When it was there")->type_name("DATE");
        addLogs(replan)->excludes("--at")->excludes("--date");
        replan.add_flag(
            "--confirm-fix", own_.confirmsFix,
            "Accept a fix that predates the mission, or that the vehicle could not have reached by itself");
        replan
            .add_option("--next-stop", own_.nextStop, "1 for the first after the start. Default: judged by the fix")
            ->type_name("N");
        replan
            .add_option("--served", own_.servedDays,
                        "Of the stay at that stop. Default: as the journey has it by then")
            ->type_name("DAYS")
            ->transform(between(0, longestStayDays));
        addRouteOutput(replan, exports);

        CLI::App& window = add("window", "Give a journey's duration for each departure date", runWindow);
        addJourneyOptions(window, options_);
        window.add_option("--between", own_.between, "The first and last departures")
            ->type_name("DATE,DATE")
            ->required();
        window.add_option("--step", own_.stepDays, "Between departures (default 5)")
            ->type_name("DAYS")
            ->transform(between(0.01, 1000));

        addJourneyOptions(add("confidence",
                              "Set a journey's length against its risk, for confidences of 50 to 100%",
                              runConfidence),
                          options_);

        addJourneyOptions(
            add("caution", "Set a journey's length against its expected days in ice, on the forecast", runCaution),
            options_);

        CLI::App& rehearse =
            add("rehearse", "Fly a mission through each loaded year, replanning on what was known", runRehearse);
        addJourneyOptions(rehearse, options_);
        rehearse
            .add_option("--on", own_.years,
                        "Years of departure, like 2013-2016 (default: all that have charts then)")
            ->type_name("YEARS");

        CLI::App& reach = add("reach", "Find the earliest arrival everywhere from a start", runReach);
        addJourneyOptions(reach, options_);
        reach.add_option("--at", own_.places, "A place to report. Repeatable. Default: every waypoint")
            ->type_name("PLACE")
            ->allow_extra_args(false)
            ->take_all();
        addOutput(reach, "Write the days to a .tif GeoTIFF");
    }

    void addAnalysis() {
        CLI::App& simulate =
            add("simulate", "Fly a route through the ice, and count its days at risk", runSimulate);
        simulate.add_option("route", own_.route, "Any file that convert reads")->type_name("FILE")->required();
        addLineChoice(simulate);
        simulate.add_option("--depart", options_.depart, "Default: the route's own first time")->type_name("DATE");
        simulate.add_flag("--each-year", own_.eachYear, "Also fly it on the same dates in every year of the ice");

        CLI::App& study =
            add("study", "Run the paper's study of speeds, ice limits and homogeneities", runStudyCommand);
        study.add_option("--years", own_.years, "Like 2013-2016")->type_name("YEARS")->required();
        addOutput(study, "Write the table to a .csv file");

        CLI::App& pathBook = add("pathbook", "Find each month's routes between all waypoints", runPathBook);
        pathBook.add_option("--year", options_.year, "The year of the ice")
            ->type_name("YEAR")
            ->required()
            ->transform(between(1900, 2200));
        addOutput(pathBook, "Write the routes to a .geojson or .gpkg file");

        CLI::App& mesh = add("mesh", "Build one month's cells", runMesh);
        mesh.add_option("--month", own_.month, "Like 2015-02")->type_name("MONTH")->required();
        addOutput(mesh, "Write the cells to a .geojson or .gpkg file");
    }

    void addData() {
        CLI::App& probe = add("probe", "Show the ice, current and depth at one place", runProbe);
        probe.add_option("--at", own_.at, "A waypoint's name or a position")->type_name("PLACE")->required();
        probe.add_option("--date", own_.date, "Default: today")->type_name("DATE");

        CLI::App& forecast =
            add("forecast", "Give the chance of ice above the limit on a date after the newest chart", runForecast);
        forecast.add_option("--date", own_.date, "The day to forecast")->type_name("DATE")->required();
        forecast.add_option("--at", own_.at, "A waypoint's name or a position")->type_name("PLACE");
        forecast
            .add_option("--hemisphere", own_.hemisphere,
                        "Default: that of --at, else the one with the newer charts")
            ->transform(CLI::IsMember({"south", "north"}, CLI::ignore_case))
            ->excludes("--at");
        addOutput(forecast, "Write the chance, from 0 to 100, to a .tif GeoTIFF");

        add("info", "Show how ice, current or depth files are understood", runInfo)
            .add_option("files", own_.places, "Files or folders")
            ->type_name("PATH")
            ->take_all();

        CLI::App& download =
            add("download", "Fetch ice charts from NSIDC or the University of Bremen", runDownload);
        download.add_option("what", own_.route, "What to fetch")
            ->required()
            ->transform(CLI::IsMember({"ice"}, CLI::ignore_case));
        download.add_option("--product", own_.product, "sea-ice-index (the default) or amsr2, which is daily")
            ->type_name("NAME");
        download
            .add_option("--hemisphere", own_.hemisphere,
                        "With --update, the default is that of the charts in the folder")
            ->transform(CLI::IsMember({"south", "north"}, CLI::ignore_case));
        download.add_option("--months", own_.months, "The first and the last, like 2013-01,2017-12")
            ->type_name("MONTH,MONTH");
        download.add_flag("--daily", own_.isDaily, "A chart for each day of those months");
        download.add_option("--between", own_.between, "A chart for each of these days")->type_name("DATE,DATE");
        download.add_flag("--latest", own_.wantsLatest, "The newest daily chart")
            ->excludes("--months", "--between");
        download.add_flag("--update", own_.wantsUpdate, "What is missing since the newest chart in the folder")
            ->excludes("--months", "--between", "--latest");
        download.add_option("--into", own_.folder, "Files that are there already are kept")
            ->type_name("DIR")
            ->required();
        download.add_option("--server", options_.server, "A mirror")->type_name("URL");
        download.add_flag("--dry-run", own_.isDryRun, "Only show the size");
    }

    void addVehicles() {
        CLI::App& vehicles = add("vehicles", "List the vehicles, or save or forget one", runVehicles);
        CLI::Option* save =
            vehicles.add_option("--save", own_.saveAs, "Save the vehicle that the other options describe")
                ->type_name("NAME");
        vehicles.add_option("--forget", own_.forget, "Remove a saved vehicle")->type_name("NAME")->excludes(save);
        vehicles.add_flag("--json", options_.json, "Print one JSON object");
        addVehicleOptions(vehicles, options_);
    }

    Options& options_;
    CommandOptions& own_;
};

} // namespace

Command* parseCommand(const std::vector<std::string>& arguments, Options& options, CommandOptions& own) {
    CommandList commands(options, own);
    if (!parseArguments(commands.app, arguments)) {
        return nullptr;
    }
    if (commands.app.get_subcommands().empty()) {
        throw Problem(ProblemCode::BadUsage, say("Name a command, such as plan. Add --help to see them all."));
    }
    return commands.runners.at(commands.app.get_subcommands().front());
}

} // namespace polynya
