#pragma once

#include <QDateTimeEdit>

namespace polynya {

// In UTC and ISO order, with a calendar, and for the years that we accept.
QDateEdit* makeDateField(const char* objectName);
QDateTimeEdit* makeTimeField(const char* objectName);

} // namespace polynya
