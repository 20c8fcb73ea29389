#pragma once

#include <vector>

class GDALDriver;

namespace polynya {

/// GDAL has one list of drivers for the whole process. While this lives, the list also has those of ours that the
/// host program has not registered; afterwards it is as it was. Needs the LibraryLock.
class DriverLoan {
public:
    DriverLoan();
    DriverLoan(const DriverLoan&) = delete;
    DriverLoan& operator=(const DriverLoan&) = delete;
    ~DriverLoan();

private:
    std::vector<GDALDriver*> lent_;
};

} // namespace polynya
