#pragma once

#include "app/window/model/mission.h"

#include <QDialog>
#include <QWidget>

namespace polynya {

/// How the leg to a stop is flown, its time on station, and its earliest and latest dates. It deletes itself when
/// it closes.
class StopDialog : public QDialog {
    Q_OBJECT

public:
    StopDialog(Mission& mission, std::size_t index, QWidget* parent);
};

} // namespace polynya
