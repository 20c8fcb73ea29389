#pragma once

#include "planner/io/backends/array_file.h"

namespace polynya {

/// The one doorway to netCDF-C. It holds a file's description, and opens the file again when values are read, so
/// thousands may exist at once.
class NetcdfFile final : public ArrayFile {
public:
    explicit NetcdfFile(Path path);
    /// `bytes` must outlive the object; `name` is for messages.
    NetcdfFile(Path name, std::string_view bytes);
    ~NetcdfFile() override;

    static bool hasSignature(const Path& path);
    /// Of a variable of characters, up to its first null.
    std::string readText(const ArrayVariable& variable) const;

private:
    void readInto(const ArrayVariable& variable, const std::vector<Slice>& slices, double* values) const override;
    int handle() const;
    void closeIfOpen() const;
    void check(int status) const;
    void describe();
    ArrayAttributes readAttributes(int variable, std::size_t& headerBytes) const;

    std::string_view bytes_;
};

} // namespace polynya
