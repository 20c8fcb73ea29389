#include "planner/io/backends/netcdf_file.h"

#include "planner/base/text.h"
#include "planner/io/backends/broken_file.h"
#include "planner/io/backends/library_lock.h"

#include <netcdf.h>
#include <netcdf_mem.h>

#include <algorithm>
#include <array>

namespace polynya {
namespace {

/// The one file that is open, guarded by the library lock.
const NetcdfFile* openFile = nullptr;
int openHandle = 0;

using Name = std::array<char, NC_MAX_NAME + 1>;

/// The room that a name or an attribute's value takes in a classic file: a count, then whole words.
std::size_t countedBytes(std::size_t bytes) {
    return 4 + (bytes + 3) / 4 * 4;
}

std::optional<double> defaultFillOf(nc_type type) {
    switch (type) {
    case NC_SHORT: return NC_FILL_SHORT;
    case NC_USHORT: return NC_FILL_USHORT;
    case NC_INT: return NC_FILL_INT;
    case NC_FLOAT: return NC_FILL_FLOAT;
    case NC_DOUBLE: return NC_FILL_DOUBLE;
    default: return std::nullopt;
    }
}

} // namespace

NetcdfFile::NetcdfFile(Path path) : NetcdfFile(std::move(path), {}) {}

NetcdfFile::NetcdfFile(Path name, std::string_view bytes) : ArrayFile(std::move(name)), bytes_(bytes) {
    const LibraryLock lock;
    try {
        describe();
    } catch (...) {
        closeIfOpen();
        throw;
    }
}

NetcdfFile::~NetcdfFile() {
    const LibraryLock lock;
    closeIfOpen();
}

bool NetcdfFile::hasSignature(const Path& path) {
    const std::string start = readStartOfFile(path, 4);
    return start == "CDF\1" || start == "CDF\2" || start == "CDF\5" || start == "\x89HDF";
}

void NetcdfFile::readInto(const ArrayVariable& variable, const std::vector<Slice>& slices, double* values) const {
    std::vector<std::size_t> start;
    std::vector<std::size_t> count;
    std::vector<std::ptrdiff_t> stride;
    for (const Slice& slice : slices) {
        start.push_back(slice.start);
        count.push_back(slice.count);
        stride.push_back(static_cast<std::ptrdiff_t>(slice.stride));
    }
    const LibraryLock lock;
    if (std::ranges::all_of(stride, [](std::ptrdiff_t step) { return step == 1; })) {
        check(nc_get_vara_double(handle(), variable.id, start.data(), count.data(), values));
        return;
    }

    const std::size_t rank = slices.size();
    if (!variable.chunk.empty() ||
        std::any_of(count.begin(), count.end() - 2, [](std::size_t length) { return length > 1; })) {
        check(nc_get_vars_double(handle(), variable.id, start.data(), count.data(), stride.data(), values));
        return;
    }
    // Without chunks the library would fetch each value by itself, so whole rows are read and thinned.
    std::vector<double> line((slices.back().count - 1) * slices.back().stride + 1);
    count[rank - 2] = 1;
    count[rank - 1] = line.size();
    for (std::size_t row = 0; row < slices[rank - 2].count; ++row, start[rank - 2] += slices[rank - 2].stride) {
        check(nc_get_vara_double(handle(), variable.id, start.data(), count.data(), line.data()));
        for (std::size_t i = 0; i < line.size(); i += slices.back().stride) {
            *values++ = line[i];
        }
    }
}

int NetcdfFile::handle() const {
    if (openFile == this) {
        return openHandle;
    }
    if (openFile != nullptr) {
        openFile->closeIfOpen();
    }
    if (!bytes_.empty()) {
        // Opened read-only, so the library never writes through this pointer.
        check(nc_open_mem("built-in", NC_NOWRITE, bytes_.size(), const_cast<char*>(bytes_.data()), &openHandle));
    } else if (hasSignature(path_)) {
        // A canonical path cannot be taken for a URL.
        check(nc_open(std::filesystem::canonical(path_).string().c_str(), NC_NOWRITE, &openHandle));
    } else {
        throw badFile(path_, say("it is not a NetCDF file"));
    }
    openFile = this;
    return openHandle;
}

void NetcdfFile::closeIfOpen() const {
    if (openFile == this) {
        nc_close(openHandle);
        openFile = nullptr;
    }
}

void NetcdfFile::check(int status) const {
    if (status != NC_NOERR) {
        throw brokenFile(path_, say("it is damaged (%1)", nc_strerror(status)));
    }
}

std::string NetcdfFile::readText(const ArrayVariable& variable) const {
    constexpr std::size_t longest = 1'000'000;
    std::vector<std::size_t> count(variable.shape.size(), 1);
    const std::vector<std::size_t> start(count.size());
    std::string text(1, '\0');
    if (!count.empty()) {
        text.resize(count.back() = std::min(variable.shape.back(), longest));
    }
    const LibraryLock lock;
    check(nc_get_vara_text(handle(), variable.id, start.data(), count.data(), text.data()));
    return text.substr(0, text.find('\0'));
}

void NetcdfFile::describe() {
    const int file = handle();
    int variableCount = 0;
    int dimensionCount = 0;
    int format = 0;
    check(nc_inq(file, &dimensionCount, &variableCount, nullptr, nullptr));
    check(nc_inq_format(file, &format));
    const bool isClassic = format != NC_FORMAT_NETCDF4 && format != NC_FORMAT_NETCDF4_CLASSIC;
    std::size_t headerBytes = 24;
    double dataBytes = 0;
    Name name{};
    for (int id = 0; isClassic && id < dimensionCount; ++id) {
        check(nc_inq_dimname(file, id, name.data()));
        headerBytes += countedBytes(std::string_view(name.data()).size()) + 4;
    }
    attributes_ = readAttributes(NC_GLOBAL, headerBytes);
    for (int id = 0; id < variableCount; ++id) {
        nc_type type = NC_NAT;
        int rank = 0;
        check(nc_inq_var(file, id, name.data(), &type, &rank, nullptr, nullptr));
        if (type > NC_UINT64) {
            continue;
        }
        ArrayVariable variable{.id = id, .name = name.data(), .defaultFill = defaultFillOf(type)};
        variable.attributes = readAttributes(id, headerBytes);
        variable.isInteger = type != NC_FLOAT && type != NC_DOUBLE;
        variable.isText = type == NC_CHAR;
        // A range that ends below its start also shows that the values are unsigned.
        const std::vector<double> range = variable.attributes.numbers("valid_range");
        if (lowerCase(variable.attributes.text("_Unsigned")) == "true" ||
            (range.size() == 2 && range[0] == 0 && range[1] < 0)) {
            variable.unsignedShift = type == NC_BYTE ? 256 : (type == NC_SHORT ? 65536 : 0);
        }
        std::vector<int> dimensionIds(rank);
        check(nc_inq_vardimid(file, id, dimensionIds.data()));
        double bytes = nctypelen(type);
        for (const int dimension : dimensionIds) {
            check(nc_inq_dim(file, dimension, name.data(), &variable.shape.emplace_back()));
            variable.dimensions.emplace_back(name.data());
            bytes *= static_cast<double>(variable.shape.back());
        }
        int storage = NC_CONTIGUOUS;
        variable.chunk.resize(rank);
        check(nc_inq_var_chunking(file, id, &storage, variable.chunk.data()));
        variable.chunk.resize(storage == NC_CHUNKED ? rank : 0);
        headerBytes += countedBytes(variable.name.size()) + 4 * rank + (format == NC_FORMAT_CLASSIC ? 16 : 20);
        dataBytes += bytes;
        variables_.push_back(std::move(variable));
    }
    // The library reads the missing end of a classic file as zeros, which would be open water.
    if (isClassic && bytes_.empty() &&
        static_cast<double>(requireFile(path_)) < static_cast<double>(headerBytes) + dataBytes) {
        throw brokenFile(path_, say("it is cut short"));
    }
}

ArrayAttributes NetcdfFile::readAttributes(int variable, std::size_t& headerBytes) const {
    const int file = handle();
    int count = 0;
    check(nc_inq_varnatts(file, variable, &count));
    ArrayAttributes attributes;
    headerBytes += 8;
    for (int index = 0; index < count; ++index) {
        Name name{};
        nc_type type = NC_NAT;
        std::size_t length = 0;
        check(nc_inq_attname(file, variable, index, name.data()));
        check(nc_inq_att(file, variable, name.data(), &type, &length));
        if (type == NC_CHAR) {
            std::string text(length, '\0');
            check(nc_get_att_text(file, variable, name.data(), text.data()));
            attributes.texts[name.data()] = trimmed(text);
        } else if (type == NC_STRING && length > 0) {
            std::vector<char*> strings(length);
            check(nc_get_att_string(file, variable, name.data(), strings.data()));
            attributes.texts[name.data()] = trimmed(strings.front() != nullptr ? strings.front() : "");
            nc_free_string(length, strings.data());
        } else if (type <= NC_UINT64) {
            std::vector<double>& numbers = attributes.numberLists[name.data()];
            numbers.resize(length);
            if (type == NC_FLOAT || type == NC_DOUBLE) {
                attributes.fractional.insert(name.data());
            }
            check(nc_get_att_double(file, variable, name.data(), numbers.data()));
        }
        const std::size_t valueBytes = type <= NC_UINT64 ? length * nctypelen(type) : 0;
        headerBytes += countedBytes(std::string_view(name.data()).size()) + 4 + countedBytes(valueBytes);
    }
    return attributes;
}

} // namespace polynya
