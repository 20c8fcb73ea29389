#include "tests/app/window/window_driver.h"
#include "widgets/common/display_text.h"
#include "widgets/common/units.h"

#include <QComboBox>
#include <QLabel>
#include <QPushButton>
#include <QSpinBox>

using namespace polynya;

class SeasonTest : public QObject {
    Q_OBJECT

private slots:
    void cleanup() { Units::shared().choose({}); }

    void aStationIsFoundByTyping() {
        WindowDriver driver({.speed = "3", .from = "wp3", .to = StopOption{"wp8"}});
        driver.type("goal", "palmer station");
        QCOMPARE(driver.state().goal->place.name, "Palmer Station");
        QVERIFY(driver.notices(Notice::Kind::Warning).contains("nearest usable water"));
    }

    void aBlockedSectionIsCutToItsOpenPart() {
        // South Georgia lies between.
        WindowDriver driver({.speed = "3", .from = "-55.5,-38", .to = StopOption{"-53,-36"}});
        QLabel* terms = driver.window.findChildren<QLabel*>("terms").back();
        QTest::mouseClick(terms, Qt::LeftButton, {}, {10, terms->height() / 2});
        QTest::keyClick(driver.find<QComboBox>("legKind"), Qt::Key_Down);
        QTest::keyClick(driver.find<QSpinBox>("passes"), Qt::Key_Up);
        driver.confirm();
        QVERIFY(driver.notices(Notice::Kind::Failure).contains("is blocked on pass 1"));
        for (QPushButton* offer : driver.find<NoticeList>("result")->findChildren<QPushButton*>()) {
            if (offer->isVisible()) {
                QTest::mouseClick(offer, Qt::LeftButton);
                break;
            }
        }
        driver.settle();
        QCOMPARE(driver.window.planned().current()->stages.at(0).passes, 2);
        QVERIFY(driver.state().goal->place.position.lat < -54.3);
    }

    void warningsFollowTheChosenUnits() {
        WindowDriver driver({.speed = "3", .from = "wp3", .to = StopOption{"wp8"}});
        driver.window.mission().edit(
            "Edit", [](MissionState& state) { state.settings.power = {.capacityKwh = 6, .volts = 15}; });
        const Message warning = say("%1 km/h, %2 kWh, %3 W", 0.9, 3, 2.5);
        driver.find<QAction>("speeds-cms")->trigger();
        driver.find<QAction>("battery-ah")->trigger();
        QCOMPARE(translated(warning), "25.0 cm/s, 200.0 Ah, 4.00 Ah/day");
        driver.find<QAction>("speeds-kmday")->trigger();
        driver.find<QAction>("battery-percent")->trigger();
        QCOMPARE(translated(warning), "21.6 km/day, 50.0%, 1.00%/day");
    }
};

QTEST_MAIN(SeasonTest)
#include "season_test.moc"
