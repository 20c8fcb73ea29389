#pragma once

#include "planner/io/products/ice_scale.h"
#include "planner/ocean/ocean.h"

namespace polynya {

/// Opens ice files of any format, and notes in the ocean how they were read. Their pixels are read later.
class IceReader {
public:
    /// The ocean must have its land.
    IceReader(Ocean& ocean, ReadHints hints) : ocean_(ocean), options_{std::move(hints)} {}

    /// None if it has no ice variable. Throws a Problem if it is damaged or unclear.
    std::vector<IceChartSource> open(const Path& path);
    std::vector<IceChartSource> open(const std::shared_ptr<const ArrayFile>& file);

private:
    std::vector<IceChartSource> chartsIn(const std::shared_ptr<Field>& field,
                                         const std::function<std::shared_ptr<const Field>()>& seaMask,
                                         std::vector<std::shared_ptr<const Field>> standIns);
    void note(const Reading& reading, const std::vector<Message>& warnings);

    Ocean& ocean_;
    ReadOptions options_;
    /// By variable, units and product, so that a folder's files are not all read to be opened.
    std::map<std::string, IceScale> scales_;
};

} // namespace polynya
