#include "widgets/common/units.h"

#include "widgets/common/display_text.h"

namespace polynya {

Units& Units::shared() {
    static Units units;
    return units;
}

QString Units::Unit::textOf(double value) const {
    return numberText(value / size, decimals) + (name.startsWith('%') ? "" : " ") + name;
}

void Units::choose(Choice choice) {
    choice_ = choice;
    emit changed();
}

void Units::setBattery(double volts, double capacityKwh) {
    const double before = energy().size;
    volts_ = volts;
    capacityKwh_ = capacityKwh;
    if (energy().size != before) {
        emit changed();
    }
}

Units::Unit Units::speed() const {
    constexpr double kmhPerMetrePerSecond = 3.6;
    switch (choice_.speed == Speed::AsDistances && choice_.nauticalMiles ? Speed::Knots : choice_.speed) {
    case Speed::MetresPerSecond: return {tr("m/s"), kmhPerMetrePerSecond, 3};
    case Speed::CentimetresPerSecond: return {tr("cm/s"), kmhPerMetrePerSecond / 100, 1};
    case Speed::Knots: return {tr("kn"), kmPerNauticalMile, 2};
    case Speed::KmPerDay: return {tr("km/day"), 1 / hoursPerDay, 1};
    case Speed::AsDistances: break;
    }
    return {tr("km/h"), 1, 2};
}

Units::Unit Units::energy() const {
    return choice_.energy == Energy::Percent && capacityKwh_ > 0 ? Unit{"%", capacityKwh_ / 100, 1} : capacity();
}

Units::Unit Units::capacity() const {
    return choice_.energy == Energy::AmpHours && volts_ > 0 ? Unit{tr("Ah"), volts_ / 1000, 1}
                                                            : Unit{tr("kWh"), 1, 2};
}

Units::Unit Units::draw() const {
    const Unit stored = energy();
    return stored.name == tr("kWh") ? Unit{tr("W"), 1, 2}
                                    : Unit{tr("%1/day").arg(stored.name), 1000 * stored.size / hoursPerDay, 2};
}

QString distanceText(double km, int decimals) {
    return numberText(km / Units::shared().kmPerUnit(), decimals) + ' ' + Units::shared().distanceUnit();
}

QString speedText(double kmh) {
    return Units::shared().speed().textOf(kmh);
}

QString bearingText(double degrees) {
    return QString("%1°").arg(std::lround(degrees) % 360, 3, 10, QChar('0'));
}

QString coordinateText(double degrees, Axis axis) {
    return QString::fromStdString(formatCoordinate(degrees, axis, Units::shared().usesMinutes()));
}

QString positionText(GeoPoint position) {
    return Units::shared().usesMinutes()
               ? coordinateText(position.lat, Axis::Latitude) + ' ' + coordinateText(position.lon, Axis::Longitude)
               : QString::fromStdString(formatPosition(position));
}

QString placeText(const Place& place) {
    return place.name.empty() ? positionText(place.position) : QString::fromStdString(place.name).simplified();
}

} // namespace polynya
