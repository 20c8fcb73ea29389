#pragma once

#include "planner/ocean/ice_record.h"

#include <QPaintEvent>
#include <QWidget>

namespace polynya {

/// Which dates have an ice chart: a row for each year, coloured by daily, monthly or none.
class CoverageView : public QWidget {
    Q_OBJECT

public:
    CoverageView();

    void display(const IceRecord& ice, Hemisphere hemisphere);

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    int rowHeight() const;

    /// Runs of one basis, each within a year.
    std::vector<IcePeriod> runs_;
    int firstYear_ = 0;
    int years_ = 0;
};

} // namespace polynya
