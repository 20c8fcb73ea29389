#pragma once

#include <QDialog>
#include <QDialogButtonBox>

namespace polynya {

/// OK and Cancel, wired to the dialog.
QDialogButtonBox* okAndCancelFor(QDialog& dialog);

} // namespace polynya
