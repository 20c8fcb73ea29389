#pragma once

#include "planner/advice/study.h"

#include <QSplitter>

class QTableWidget;

namespace polynya {

/// Which waypoints are open in which month, and beside that the routes from the chosen one.
class PathBookView : public QSplitter {
    Q_OBJECT

public:
    explicit PathBookView(QWidget* parent = nullptr);

    /// `configuration` and `year` are indices into the study.
    void display(std::shared_ptr<const Study> study, std::size_t configuration, std::size_t year);

signals:
    void routePicked(const polynya::Place& from, const polynya::Place& to, polynya::Month month);

private:
    void listRoutes();
    const StudyMonth& monthAt(int month) const { return study_->months[configuration_][year_][month]; }

    QTableWidget* openings_;
    QTableWidget* routes_;
    std::shared_ptr<const Study> study_;
    std::size_t configuration_ = 0;
    std::size_t year_ = 0;
    std::vector<StudyMonth::Entry> listed_;
};

} // namespace polynya
