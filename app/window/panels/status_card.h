#pragma once

#include <QWidget>

class QLabel;
class QPushButton;

namespace polynya {

class FigureGrid;
class LogSource;
class Mission;
class NoticeList;
class SeaStatus;

/// A mission at sea at one glance: its alerts, its figures, and the new route on offer. Hidden while it has no
/// logs.
class StatusCard : public QWidget {
    Q_OBJECT

public:
    StatusCard(const Mission& mission, const LogSource& logs, SeaStatus& status);

signals:
    void followAsked();

private:
    QWidget* makeOfferBox();
    void showAlerts();
    void showOffer();
    void display();

    const Mission& mission_;
    const LogSource& logs_;
    SeaStatus& status_;
    NoticeList* alerts_;
    FigureGrid* figures_;
    QLabel* offerTitle_;
    FigureGrid* changes_;
    NoticeList* offerFindings_;
    QPushButton* accept_;
    QPushButton* decline_;
    QWidget* offerBox_;
    NoticeList* remarks_;
};

} // namespace polynya
