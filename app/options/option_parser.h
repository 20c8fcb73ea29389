#pragma once

#include "app/options/options.h"

#include <CLI/CLI.hpp>

namespace polynya {

/// Accepts a finite number in the range, and says what the range is otherwise.
CLI::Validator between(double least, double most);

/// The options of every command and of the window.
void addCommonOptions(CLI::App& app, Options& options);
/// The vehicle and its battery. They are among the common options.
void addVehicleOptions(CLI::App& app, Options& options);
/// The mission file, and the places, date and method of a journey.
void addJourneyOptions(CLI::App& app, Options& options);

/// Parses the arguments. Returns false if they asked only for help or the version, which it has then printed.
/// Throws a Problem if they are wrong.
bool parseArguments(CLI::App& app, std::vector<std::string> arguments);

} // namespace polynya
