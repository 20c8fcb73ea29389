#pragma once

#include "planner/geo/utc.h"

#include <QDialog>

namespace polynya {

class Mission;

/// Asks how long a drawn area is kept out of. It deletes itself when it closes.
class AreaDialog : public QDialog {
    Q_OBJECT

public:
    /// `shown` is the date on the map. With `isTracedIce` it offers a last day soon after that.
    AreaDialog(Mission& mission, std::size_t index, UtcDay shown, bool isTracedIce, QWidget* parent);
};

} // namespace polynya
