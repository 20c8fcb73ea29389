#pragma once

#include "planner/geo/position_text.h"

#include <QObject>

namespace polynya {

/// How the pilot likes to read distances, speeds, energy and positions. It never affects what is stored or
/// exported. GUI thread.
class Units : public QObject {
    Q_OBJECT

public:
    static Units& shared();

    enum class Speed { AsDistances, MetresPerSecond, CentimetresPerSecond, Knots, KmPerDay };
    enum class Energy { KilowattHours, AmpHours, Percent };
    struct Choice {
        bool nauticalMiles = false;
        bool minutes = false;
        Speed speed = Speed::AsDistances;
        Energy energy = Energy::KilowattHours;
    };
    struct Unit {
        QString name;
        /// In km/h, kWh or W.
        double size = 1;
        int decimals = 0;

        QString textOf(double value) const;
    };

    void choose(Choice choice);
    /// Amp-hours need its voltage, and per cent its capacity. Without that, energy shows in kWh.
    void setBattery(double volts, double capacityKwh);

    bool usesMinutes() const { return choice_.minutes; }
    double kmPerUnit() const { return choice_.nauticalMiles ? kmPerNauticalMile : 1; }
    QString distanceUnit() const { return choice_.nauticalMiles ? tr("NM") : tr("km"); }
    Unit speed() const;
    Unit energy() const;
    /// As energy, but never in per cent.
    Unit capacity() const;
    Unit draw() const;

signals:
    void changed();

private:
    Choice choice_;
    double volts_ = 0;
    double capacityKwh_ = 0;
};

QString distanceText(double km, int decimals = 0);
QString speedText(double kmh);
/// Three digits and a degree sign.
QString bearingText(double degrees);
QString coordinateText(double degrees, Axis axis);
QString positionText(GeoPoint position);
/// Its name on one line, or else its position.
QString placeText(const Place& place);

} // namespace polynya
