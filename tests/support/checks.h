#pragma once

#include "planner/base/problem.h"

#include <QTest>

#include <cmath>
#include <optional>
#include <random>

#define COMPARE_WITHIN(actual, expected, tolerance)                                                                \
    do {                                                                                                           \
        const double found = (actual);                                                                             \
        const double wanted = (expected);                                                                          \
        QVERIFY2(std::abs(found - wanted) <= (tolerance),                                                          \
                 qPrintable(QString("%1, not %2").arg(found, 0, 'g', 10).arg(wanted, 0, 'g', 10)));                \
    } while (false)

/// The statement must throw a Problem with this code, whose message holds these words.
#define VERIFY_PROBLEM(statement, expectedCode, words)                                                             \
    do {                                                                                                           \
        const auto thrown = polynya::problemFrom([&] { statement; });                                              \
        QVERIFY2(thrown.has_value(), "nothing was thrown");                                                        \
        QVERIFY2(thrown->code() == polynya::ProblemCode::expectedCode, thrown->what());                            \
        QVERIFY2(QString(thrown->what()).contains(words), thrown->what());                                         \
    } while (false)

namespace polynya {

template <class Action>
std::optional<Problem> problemFrom(const Action& action) {
    try {
        action();
    } catch (const Problem& problem) {
        return problem;
    }
    return std::nullopt;
}

/// Seeded, so that a failure can be repeated.
class Random {
public:
    explicit Random(unsigned seed) : engine_(seed) {}
    double between(double least, double most) { return std::uniform_real_distribution(least, most)(engine_); }

private:
    std::mt19937 engine_;
};

} // namespace polynya
