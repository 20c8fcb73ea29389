#include "app/options/option_parser.h"
#include "app/window/common/preferences.h"
#include "app/window/dialogs/download_dialog.h"
#include "app/window/main_window.h"
#include "planner/base/parallel.h"

#include <QApplication>
#include <QBuffer>
#include <QEventLoop>
#include <QOperatingSystemVersion>
#include <QTimer>

#include <iostream>
#include <utility>

namespace polynya {
namespace {

bool hasDisplay() {
    const bool alwaysHasOne = QOperatingSystemVersion::currentType() != QOperatingSystemVersion::Unknown;
    return alwaysHasOne || std::ranges::any_of(std::array{"DISPLAY", "WAYLAND_DISPLAY", "QT_QPA_PLATFORM"},
                                               [](const char* name) { return !qEnvironmentVariableIsEmpty(name); });
}

/// Draws the window once all work has ended, then throws the Problem that it shows, if any.
void takeScreenshot(MainWindow& window, const Path& path) {
    constexpr int pollMs = 30;
    QEventLoop loop;
    QTimer poll;
    QObject::connect(&poll, &QTimer::timeout, &loop, [&, wasIdle = false]() mutable {
        // Idle twice running, so that layouts have settled too.
        if (std::exchange(wasIdle, !window.isBusy()) && wasIdle) {
            loop.quit();
        }
    });
    poll.start(pollMs);
    loop.exec();
    QBuffer png;
    window.grab().save(&png, "PNG");
    writeFileAtomically(path, png.data().toStdString());
    if (window.reports().problem()) {
        throw Problem(*window.reports().problem());
    }
}

void run(int argc, char** argv) {
    Options options;
    std::optional<std::string> screenshot;
    std::pair<int, int> size{-1, -1};
    std::optional<std::string> theme;
    std::optional<std::string> language;
    CLI::App parser("Plans journeys for ocean gliders and AUVs through polar seas.", "polynya");
    addJourneyOptions(parser, options);
    parser.add_flag("--compare", options.comparesWithPaper, "Lay the paper's route beside the timed one");
    parser.add_option("--log", options.logs, "The vehicle's logs, to watch: a file or a folder. Repeatable")
        ->type_name("PATH")
        ->allow_extra_args(false)
        ->take_all();
    parser.add_option("--screenshot", screenshot, "Draw the window once planning ends, and exit")
        ->type_name("FILE.png");
    parser.add_option("--size", size, "The window's size in pixels")
        ->type_name("WIDTHxHEIGHT")
        ->delimiter('x')
        ->check(between(200, 8000));
    parser.add_option("--server", options.server, "A mirror to download ice from")->type_name("URL");
    parser.add_option("--theme", theme, "For this run only")
        ->transform(CLI::IsMember({"system", "light", "dark"}, CLI::ignore_case));
    parser.add_option("--language", language, "For this run only")
        ->transform(CLI::IsMember({"system", "en", "es"}, CLI::ignore_case));
    addCommonOptions(parser, options);
    if (!parseArguments(parser, {argv + 1, argv + argc})) {
        return;
    }
    if (options.threads) {
        limitThreads(*options.threads);
    }
    if (!hasDisplay()) {
        if (!screenshot) {
            // A fault in the options matters more.
            firstMission(options, utcNow());
            throw Problem(ProblemCode::BadUsage,
                          say("There is no display. Run this on a desktop, or use polynya-cli."));
        }
        qputenv("QT_QPA_PLATFORM", "offscreen");
    }

    int onlyTheName = 1;
    const QApplication application(onlyTheName, argv);
    QApplication::setApplicationName("Polynya");
    QApplication::setDesktopFileName("polynya");
    QApplication::setApplicationVersion(POLYNYA_VERSION);
    applyTheme(theme ? theme->c_str() : preferences().value("theme").toString());
    applyLanguage(language ? language->c_str() : preferences().value("language").toString());
    // After the language, in which the example names its places.
    const FirstMission first = firstMission(options, utcNow());
    if (screenshot) {
        requireNotAnInput(*screenshot, listInputPaths(options, first.saved.state));
    }
    DownloadDialog::useServer(options.server.value_or(""));
    MainWindow window(first, {size.first, size.second});
    window.show();
    if (screenshot) {
        takeScreenshot(window, *screenshot);
    } else {
        QApplication::exec();
    }
}

} // namespace
} // namespace polynya

int main(int argc, char** argv) {
    try {
        polynya::run(argc, argv);
        return 0;
    } catch (const std::exception& error) {
        std::cerr << "polynya: " << error.what() << '\n';
        const auto* problem = dynamic_cast<const polynya::Problem*>(&error);
        return problem != nullptr && problem->meansNoJourney() ? 1 : 2;
    }
}
