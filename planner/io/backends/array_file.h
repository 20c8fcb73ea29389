#pragma once

#include "planner/io/backends/files.h"

#include <map>
#include <optional>
#include <set>
#include <span>

namespace polynya {

struct ArrayAttributes {
    std::map<std::string, std::string> texts;
    std::map<std::string, std::vector<double>> numberLists;
    /// Those of the lists that are stored as floating point.
    std::set<std::string> fractional;

    /// Empty if there is no such attribute.
    std::string text(const std::string& name) const;
    std::vector<double> numbers(const std::string& name) const;
    std::optional<double> number(const std::string& name) const;
};

struct ArrayVariable {
    int id = 0;
    std::string name;
    std::vector<std::string> dimensions;
    std::vector<std::size_t> shape;
    ArrayAttributes attributes;
    /// What the library stores in values that were never written.
    std::optional<double> defaultFill;
    /// What to add to a negative stored value, for signed types that hold unsigned numbers; else 0.
    double unsignedShift = 0;
    bool isInteger = false;
    bool isText = false;
    /// The size of the blocks that are stored, and perhaps compressed, as one. Empty if there are none.
    std::vector<std::size_t> chunk;
};

/// Evenly spaced indices along one dimension.
struct Slice {
    std::size_t start = 0;
    std::size_t count = 1;
    std::size_t stride = 1;
};

/// Named arrays with CF attributes: a NetCDF file or a Zarr store. Every function throws a Problem that names the
/// file. Any thread.
class ArrayFile {
public:
    ArrayFile(const ArrayFile&) = delete;
    ArrayFile& operator=(const ArrayFile&) = delete;
    virtual ~ArrayFile() = default;

    const Path& path() const { return path_; }
    const ArrayAttributes& attributes() const { return attributes_; }
    const std::vector<ArrayVariable>& variables() const { return variables_; }
    /// Null if there is none.
    const ArrayVariable* find(std::string_view name) const;
    /// Its name, title and sources in lower case, by which a product is known.
    std::string provenance() const;

    /// Values as stored; one slice for each dimension, or none for all.
    std::vector<double> read(const ArrayVariable& variable, std::vector<Slice> slices = {}) const;
    /// Likewise, but scaled, and with none taken for missing. For coordinates.
    std::vector<double> readScaled(const ArrayVariable& variable, std::vector<Slice> slices = {}) const;

protected:
    explicit ArrayFile(Path path) : path_(std::move(path)) {}
    virtual void readInto(const ArrayVariable& variable, const std::vector<Slice>& slices,
                          double* values) const = 0;

    Path path_;
    ArrayAttributes attributes_;
    std::vector<ArrayVariable> variables_;
};

/// Stored values as real ones: fill, flag and out-of-range values become NaN, and the rest are scaled.
std::vector<float> unpacked(const ArrayVariable& variable, std::span<const double> stored);

} // namespace polynya
