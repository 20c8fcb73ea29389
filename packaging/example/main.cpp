// Plans from the Falklands to Palmer Deep, on the ice charts that the arguments name or else on the practice ocean.
#include <polynya/planner.h>

#include <iostream>

int main(int argc, char** argv) {
    using namespace std::chrono;
    try {
        const polynya::api::Planner planner({.ice = {argv + 1, argv + argc}});
        const polynya::api::Journey journey = planner.plan(
            {.stops = {{-52.6, -59.9}, {-64.7, -67.1}}, .depart = sys_days(2015y / November / 1), .speedKmh = 3});
        std::cout << journey.days << " days, " << journey.waitDays << " of them waiting\n";
        for (const std::string& warning : journey.warnings) {
            std::cout << warning << '\n';
        }
        return 0;
    } catch (const polynya::api::Error& error) {
        std::cerr << error.what() << '\n';
        return error.meansNoJourney() ? 1 : 2;
    }
}
