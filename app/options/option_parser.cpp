#include "app/options/option_parser.h"

#include "planner/base/text.h"

namespace polynya {
namespace {

CLI::Validator oneOf(const std::vector<std::string>& words) {
    return CLI::IsMember(words, CLI::ignore_case);
}

void addRepeatable(CLI::App& app, const std::string& name, std::vector<std::string>& values,
                   const std::string& type, const std::string& help) {
    app.add_option(name, values, help)->type_name(type)->allow_extra_args(false)->take_all();
}

StopOption& stopBefore(Options& options, const std::string& name) {
    if (!options.to && options.via.empty()) {
        throw Problem(ProblemCode::BadUsage, say("%1 must follow the --via or --to that it is for.", name));
    }
    return options.isGoalLast ? *options.to : options.via.back();
}

/// An option that belongs to the --via or --to before it.
template <class Value>
CLI::Option* addTerm(CLI::App& app, Options& options, const std::string& name,
                     std::optional<Value> StopOption::* term, const std::string& help) {
    const auto assign = [&options, name, term](const Value& value) { stopBefore(options, name).*term = value; };
    return app.add_option_function<Value>(name, assign, help + ", for the --via or --to before it")
        ->trigger_on_parse();
}

void addHintOptions(CLI::App& app, Options& options) {
    app.option_defaults()->group("Overriding what files say, or what is guessed (see the info command)");
    app.add_option("--ice-variable", options.iceHints.variable, "A variable, GRIB element or band number")
        ->type_name("NAME");
    app.add_option("--ice-units", options.iceHints.units, "Tenths are of a per cent")
        ->transform(oneOf({"fraction", "percent", "tenths", "250ths"}));
    app.add_option("--ice-date", options.iceHints.date, "The day or month of a single chart: the last --ice")
        ->type_name("DATE");
    app.add_option("--ice-projection", options.iceHints.projection, "Like EPSG:3412")->type_name("CRS");
    app.add_option("--current-variables", options.currentHints.variable, "Like uo,vo")->type_name("U,V");
    app.add_option("--current-units", options.currentHints.units, "Like m/s or cm/s")->type_name("UNITS");
    app.add_option("--current-projection", options.currentHints.projection)->type_name("CRS");
    app.add_option("--depth-variable", options.depthHints.variable)->type_name("NAME");
    app.add_option("--depth-sign", options.depthHints.units, "Heights have the sea below zero")
        ->transform(oneOf({"height", "depth"}));
    app.add_option("--depth-projection", options.depthHints.projection)->type_name("CRS");
}

void addLimitOptions(CLI::App& app, Options& options, bool ofVehicle) {
    constexpr std::array typeNames{"PERCENT", "KM", "M", "DAYS"};
    for (const LimitRow& row : limitTable()) {
        if ((row.topic == LimitRow::Topic::Vehicle) == ofVehicle) {
            app.add_option_function<double>(
                   std::string("--") + row.name,
                   [&options, &row](double value) { options.limits[row.name] = value; },
                   row.help.text() + (ofVehicle ? " (default: the vehicle's, else " : " (default ") +
                       asArgument(row.byDefault()).text() + ")")
                ->type_name(typeNames[static_cast<int>(row.unit)])
                ->transform(between(row.least, row.most));
        }
    }
}

void addStopOptions(CLI::App& app, Options& options) {
    const auto addVia = [&options](const std::string& place) {
        options.via.push_back({place});
        options.isGoalLast = false;
    };
    const auto setGoal = [&options](const std::string& place) {
        options.to = {place};
        options.isGoalLast = true;
    };
    app.add_option_function<std::string>("--via", addVia, "A stop on the way. Repeatable, in order")
        ->type_name("PLACE")
        ->trigger_on_parse();
    app.add_option_function<std::string>("--to", setGoal, "Goal")->type_name("PLACE")->trigger_on_parse();
    addTerm(app, options, "--stay", &StopOption::stayDays, "Days on station")
        ->type_name("DAYS")
        ->transform(between(0, longestStayDays));
    addTerm(app, options, "--earliest", &StopOption::earliest, "First date to arrive")->type_name("DATE");
    addTerm(app, options, "--latest", &StopOption::latest, "Last date to arrive")->type_name("DATE");
    const auto holdLine = [&options] {
        auto& passes = stopBefore(options, "--straight").passes;
        passes = passes.value_or("1");
    };
    app.add_flag_callback("--straight", holdLine,
                          "Fly the leg into the --via or --to before it on its straight line")
        ->trigger_on_parse();
    addTerm(app, options, "--passes", &StopOption::passes, "Fly that line N times to and fro, or as often as fits")
        ->type_name("N|most");
    app.add_flag("--best-order", options.findsBestOrder, "Visit up to 10 --via stops in the quickest order");
    addRepeatable(app, "--refuge", options.refuges, "PLACE",
                  "Give each stop and wait its last safe day to leave for one of these. Repeatable");
}

} // namespace

void addVehicleOptions(CLI::App& app, Options& options) {
    app.option_defaults()->take_last()->group("Vehicle");
    app.add_option("--vehicle", options.vehicle, "A preset or saved vehicle; other options override it")
        ->type_name("NAME");
    app.add_option("--speed", options.speed, "Through the water: 1km/h (default), 0.35m/s or 0.7kn")
        ->type_name("SPEED");
    app.add_option("--dive", options.diveM, "Average the currents over 0 to M metres; 0 is the top level")
        ->type_name("M")
        ->transform(between(0, deepestSeaM));
    addLimitOptions(app, options, true);
    app.add_option("--capacity", options.capacity, "Of the battery: 8.6kWh or 550Ah")->type_name("ENERGY");
    CLI::Option* used =
        app.add_option("--used", options.used, "Spent before leaving: 2kWh, 130Ah or 25%")->type_name("ENERGY");
    app.add_option("--left", options.left, "The same, as what is left")->type_name("ENERGY")->excludes(used);
    app.add_option("--draw-moving", options.drawMoving, "4.7W or 7.2Ah/day")->type_name("DRAW");
    app.add_option("--draw-waiting", options.drawWaiting, "Likewise")->type_name("DRAW");
    app.add_option("--reserve", options.reservePercent, "Share of the battery to keep (default 10)")
        ->type_name("PERCENT")
        ->transform(between(0, 100));
    app.add_option("--volts", options.volts, "Turns amp-hours into energy")
        ->type_name("V")
        ->transform(between(0, mostVolts));
}

CLI::Validator between(double least, double most) {
    const auto check = [=](std::string& text) {
        if (text.size() > 4 && text[text.size() - 4] == ',') {
            return say("\"%1\" could have a decimal comma or a thousands comma; write it with neither", text)
                .text();
        }
        text = replaced(text.ends_with('%') ? text.substr(0, text.size() - 1) : text, ",", ".");
        const auto value = parseNumber(text);
        return value && *value >= least && *value <= most
                   ? std::string()
                   : say("\"%1\" is not a number from %2 to %3", text, least, most).text();
    };
    return {check, ""};
}

void addCommonOptions(CLI::App& app, Options& options) {
    app.option_defaults()->take_last()->group("Data (what is not given comes from the practice ocean)");
    addRepeatable(app, "--ice", options.ice, "PATH", "Ice charts: a file or a folder. Repeatable");
    addRepeatable(app, "--currents", options.currents, "PATH|none",
                  "Currents, or none for still water. Repeatable");
    app.add_option("--depth", options.depth, "Seabed")->type_name("PATH");
    addRepeatable(app, "--land", options.land, "PATH",
                  "Polygons that replace the built-in coast as far as they reach. Repeatable");
    addRepeatable(app, "--avoid", options.avoid, "PATH", "Polygons to keep out of. Repeatable");
    addRepeatable(app, "--image", options.images, "FILE", "A satellite image, to be shown on the map. Repeatable");
    addRepeatable(app, "--icebergs", options.icebergs, "PATH", "A US National Ice Center iceberg list. Repeatable");
    app.add_option("--waypoints", options.waypoints,
                   "Named places, in any file that convert reads (default: the paper's 63)")
        ->type_name("FILE");
    app.add_option("--columns", options.columns,
                   "Of a table with no header: lat,lon or lon,lat, or like name,lon,lat,skip")
        ->type_name("ROLES");

    app.add_option("--ice-years", options.iceYears,
                   "Plan dates that have no chart on these years, like 1997-2011 (default with --confidence: all)")
        ->type_name("YEARS");
    app.add_option("--confidence", options.confidencePercent,
                   "Keep to water that was open in this share of them (default with --ice-years: 90)")
        ->type_name("PERCENT")
        ->transform(between(1, 100));

    app.add_flag("--forecast", options.usesForecast,
                 "Plan dates after the newest chart on the ice forecast, for time and risk together")
        ->excludes("--confidence");
    app.add_option(
           "--caution", options.caution,
           say("On the forecast: days of travel worth spending to avoid one in ice (default %1)", usualCaution)
               .text())
        ->type_name("N")
        ->transform(between(0, mostCaution));
    app.add_option("--as-of", options.asOf, "Use only the charts and reports that were known on this date")
        ->type_name("DATE");

    addHintOptions(app, options);
    addVehicleOptions(app, options);
    app.option_defaults()->group("Limits");
    addLimitOptions(app, options, false);
    app.add_option("--region", options.region, "Keep inside this box (default: no edge)")->type_name("W,E,S,N");

    app.option_defaults()->group("The paper's method");
    app.add_option("--preset", options.preset, "The region, method and limits of Fox et al. (2021)")
        ->transform(oneOf({"paper"}));
    app.add_option("--homogeneity", options.homogeneity, "How readily cells split (default strong)")
        ->transform(oneOf({"none", "weak", "strong"}));
    app.add_option("--cell-size", options.cellSize, "Coarse cells in degrees (default 5,2.5)")
        ->type_name("WIDTH,HEIGHT");
    app.add_option("--split-depth", options.splitDepth, "Most times that a cell splits (default 3)")
        ->type_name("N");
    app.add_option("--split-between", options.splitBounds,
                   "Split while the per cent of icy samples is between these; overrides --homogeneity")
        ->type_name("LOW,HIGH");
    app.add_option("--icy-above", options.icyPercent, "Ice above which a sample is icy (default 4)")
        ->type_name("PERCENT")
        ->transform(between(0, 100));

    app.option_defaults()->group("Options");
    app.add_option("--threads", options.threads, "Default: all cores. Results never depend on it")
        ->type_name("N")
        ->transform(between(1, 1024));
    app.add_flag("--json", options.json, "Print one JSON object, and nothing else, on standard output");
}

void addJourneyOptions(CLI::App& app, Options& options) {
    app.option_defaults()->take_last();
    app.add_option("mission", options.mission, "A mission saved by the window; options override it")
        ->type_name("FILE");
    app.add_option("--from", options.from,
                   "Start: the name of a waypoint, station, port or sea, or a position like -64.5,-60")
        ->type_name("PLACE");
    addStopOptions(app, options);
    app.add_option("--stops", options.stopsFile, "Take the start, the stops and the goal from a file")
        ->type_name("FILE")
        ->excludes("--via");
    app.add_option("--objective", options.objective,
                   "time (default), or energy: a powered vehicle's most frugal speed")
        ->transform(oneOf({"time", "energy"}));
    CLI::Option* depart = app.add_option("--depart", options.depart, "Leave at this time, UTC")->type_name("DATE");
    app.add_option("--year", options.year, "Leave on the best date of this year")
        ->type_name("YEAR")
        ->transform(between(1900, 2200))
        ->excludes(depart);
    app.add_option("--method", options.method,
                   "timed (default); the paper's, composed or in one month; or given, straight from stop to stop")
        ->transform(oneOf({"timed", "composed", "month", "given"}));
}

bool parseArguments(CLI::App& app, std::vector<std::string> arguments) {
    app.set_version_flag("--version", app.get_name() + " " POLYNYA_VERSION);
    std::ranges::reverse(arguments);
    try {
        app.parse(arguments);
        return true;
    } catch (const CLI::Success& request) {
        app.exit(request);
        return false;
    } catch (const CLI::ParseError& error) {
        throw Problem(ProblemCode::BadUsage, say("%1. Add --help to see the options.", error.what()));
    }
}

} // namespace polynya
