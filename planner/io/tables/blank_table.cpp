#include "planner/io/tables/blank_table.h"

#include "planner/base/text.h"
#include "planner/io/tables/heading.h"

#include <algorithm>
#include <array>

namespace polynya {
namespace {

/// Views into one line.
using Words = std::vector<std::string_view>;

/// Makes one word of `count`, with the blanks between them.
void joinWords(Words& words, std::size_t first, std::size_t count) {
    const auto begin = words.begin() + static_cast<std::ptrdiff_t>(first);
    const auto end = begin + static_cast<std::ptrdiff_t>(count);
    *begin = {begin->begin(), std::prev(end)->end()};
    words.erase(begin + 1, end);
}

template <class Test>
Words joinedWhere(const Words& words, const Test& belongTogether) {
    Words result;
    for (const std::string_view word : words) {
        if (!result.empty() && belongTogether(result.back(), word)) {
            result.back() = {result.back().begin(), word.end()};
        } else {
            result.push_back(word);
        }
    }
    return result;
}

/// Parted only by tabs, or by two blanks or more.
Words wideCellsOf(const Words& words) {
    return joinedWhere(words, [](std::string_view left, std::string_view right) {
        return std::string_view(left.end(), right.begin()) == " ";
    });
}

/// A unit in brackets goes with its heading, and a mark that opens a comment is no heading.
Words headingWordsIn(std::string_view line) {
    line.remove_prefix(line.find_first_of("!*;") == 0 ? 1 : 0);
    constexpr std::size_t longestHeading = 60;
    return joinedWhere(wordsIn(line), [](std::string_view left, std::string_view right) {
        const bool isOpen = left.size() < longestHeading && left.find_first_of("([") != std::string_view::npos &&
                            left.find_first_of(")]") == std::string_view::npos;
        return isOpen || right.starts_with('(') || right.starts_with('[');
    });
}

bool isPlainWord(std::string_view word) {
    return word.size() > 1 && std::ranges::none_of(word, isDigit);
}

/// The words before a row's first number are one name.
Words withNameJoined(Words words) {
    const auto count = static_cast<std::size_t>(std::ranges::find_if_not(words, isPlainWord) - words.begin());
    if (count > 1 && count < words.size()) {
        joinWords(words, 0, count);
    }
    return words;
}

/// 0 for north or south, and 1 for east or west, if the words are numbers with such a letter at the given end.
std::optional<int> axisLettered(std::span<const std::string_view> words, bool isLetterFirst) {
    std::string_view end = isLetterFirst ? words.front() : words.back();
    constexpr std::array names{"north", "south", "norte", "sur", "east", "west", "este", "oeste"};
    end = end.size() > 2 && !isDigit(end.front()) && std::ranges::count(names, lowerCase(end)) > 0
              ? end.substr(0, 1)
              : end;
    const std::size_t letter = std::string_view("NnSsEeWwOo").find(isLetterFirst ? end.front() : end.back());
    end = end.substr(isLetterFirst ? 1 : 0, end.size() - 1);
    const auto isNumber = [](std::string_view word) { return isDigit(word.front()); };
    const bool isAngle = letter != std::string_view::npos && (end.empty() ? words.size() > 1 : isNumber(end)) &&
                         std::ranges::all_of(words.subspan(isLetterFirst ? 1 : 0, words.size() - 1), isNumber);
    return isAngle ? std::optional(letter < 4 ? 0 : 1) : std::nullopt;
}

/// How many words each half has, if a position like 62 30.00 S 35 45.00 W begins here.
std::optional<std::size_t> letteredPartsAt(const Words& words, std::size_t first) {
    constexpr std::size_t mostParts = 4;
    for (std::size_t parts = 1; parts <= mostParts && first + 2 * parts <= words.size(); ++parts) {
        for (const bool isLetterFirst : {false, true}) {
            const auto one = axisLettered(std::span(words).subspan(first, parts), isLetterFirst);
            const auto other = axisLettered(std::span(words).subspan(first + parts, parts), isLetterFirst);
            if (one && other && one != other) {
                return parts;
            }
        }
    }
    return std::nullopt;
}

std::optional<double> signedNumberIn(std::string_view word) {
    return parseNumber(
        replaced(replaced(replaced(replaced(std::string(word), ",", "."), "−", "-"), "°", ""), "'", ""));
}

/// Whether whole degrees stand here, then minutes, and with three parts seconds.
bool isSignedAngle(std::span<const std::string_view> parts) {
    for (std::size_t i = 0; i < parts.size(); ++i) {
        const auto value = signedNumberIn(parts[i]);
        const bool isWhole = parts[i].find_first_of(".,") == std::string_view::npos;
        if (!value || (!isWhole && i + 1 < parts.size()) ||
            (i > 0 && (!isDigit(parts[i].front()) || *value >= 60))) {
            return false;
        }
    }
    return true;
}

/// How much the two words here look like decimal degrees: -1 not at all, else how many have a fraction.
int likenessToDegrees(const Words& words, std::ptrdiff_t first) {
    if (first < 0 || first + 2 > std::ssize(words)) {
        return -1;
    }
    const auto pair = std::span(words).subspan(first, 2);
    if (!signedNumberIn(pair[0]) || !signedNumberIn(pair[1])) {
        return -1;
    }
    return static_cast<int>(std::ranges::count_if(
        pair, [](std::string_view word) { return word.find_first_of(".,") != std::string_view::npos; }));
}

/// A header, which finds the cells of the lines below it.
class BlankHeader {
public:
    /// `sample` is a line below it.
    BlankHeader(std::string line, std::string_view sample) : line_(std::move(line)) {
        const Words wide = wideCellsOf(headingWordsIn(line_));
        take(wide);
        const bool hasWidePair = hasPair();
        if (!hasWidePair || wideCellsOf(wordsIn(sample)).size() != wide.size()) {
            take(headingWordsIn(line_));
        }
        if (hasWidePair && !hasPair()) {
            take(wide);
        }
    }

    const std::vector<std::string>& headings() const { return headings_; }
    bool hasPair() const { return pair_.has_value(); }

    /// Empty if it is unclear which words are the coordinates.
    std::optional<std::vector<std::string>> cellsIn(std::string_view line) const {
        Words words = wordsIn(line);
        if (std::ranges::none_of(line, isDigit)) {
            return unitsIn(line);
        }
        if (!pair_) {
            words = words.size() == headings_.size() ? words : withNameJoined(words);
            return std::vector<std::string>(words.begin(), words.end());
        }
        const auto first = findPair(words);
        // At the very start of the line, a station's number may have been taken for degrees.
        const bool lacksName = first == 0U && *pair_ > 0 && !line.starts_with(' ');
        return first && !lacksName ? std::optional(cellsAround(words, *first, line)) : std::nullopt;
    }

    /// Whether the line has a cell for each heading.
    bool isFilledBy(std::string_view line) const {
        Words words = wordsIn(line);
        return (!pair_ || findPair(words)) &&
               (words.size() == headings_.size() || withNameJoined(words).size() == headings_.size());
    }

private:
    void take(const Words& words) {
        headings_.assign(words.begin(), words.end());
        middles_.clear();
        for (const std::string_view word : words) {
            middles_.push_back(middleOf(word, line_));
        }
        const auto first =
            std::ranges::find_if(words, [](std::string_view word) { return Heading(word).has({"lat", "lon"}); });
        const bool isPair =
            words.end() - first > 1 && namesBothAxes({0, {std::string(first[0]), std::string(first[1])}});
        pair_ = isPair ? std::optional<std::size_t>(first - words.begin()) : std::nullopt;
    }

    /// Units are often left blank, so unless each heading has one they go by where they stand.
    std::vector<std::string> unitsIn(std::string_view line) const {
        const Words words = headingWordsIn(line);
        std::vector<std::string> cells(headings_.size());
        for (std::size_t i = 0; i < words.size(); ++i) {
            std::string& cell =
                cells[words.size() == cells.size() ? i : headingOver(middleOf(words[i], line), cells.size())];
            cell.append(cell.empty() ? "" : " ").append(words[i]);
        }
        return cells;
    }

    static std::ptrdiff_t middleOf(std::string_view word, std::string_view line) {
        return word.data() - line.data() + std::ssize(word) / 2;
    }

    /// Makes each coordinate one word, and gives the place of the first.
    std::optional<std::size_t> findPair(Words& words) const {
        if (const auto first = joinLettered(words)) {
            // A spare whole number before it may be its degrees, unless it ends a name like Station 1.
            const bool isDoubtful = *first > *pair_ && std::ranges::all_of(words[*first - 1], isDigit) &&
                                    (*first < 2 || !isPlainWord(words[*first - 2]));
            return isDoubtful ? std::nullopt : first;
        }
        if (const Words wide = wideCellsOf(words);
            wide.size() == headings_.size() && isAngleAt(wide, *pair_) && isAngleAt(wide, *pair_ + 1)) {
            words = wide;
            return pair_;
        }
        if (hasStrayLetter(words)) {
            return std::nullopt;
        }
        if (words.size() == headings_.size() || joinSigned(words)) {
            return pair_;
        }
        return placeOfDecimals(words);
    }

    /// Whole degrees and minutes, by the letter after them, in a position whose halves are not alike.
    bool hasStrayLetter(const Words& words) const {
        constexpr std::size_t parts = 3;
        return *pair_ + parts < words.size() && std::ranges::all_of(words[*pair_], isDigit) &&
               isDigit(words[*pair_ + parts].front()) &&
               axisLettered(std::span(words).subspan(*pair_, parts), false).has_value();
    }

    static bool isAngleAt(const Words& cells, std::size_t at) {
        const Words parts = wordsIn(cells[at]);
        return parts.size() <= 3 && isSignedAngle(parts);
    }

    /// Letters show where a position is. The one nearest to its headings is taken.
    std::optional<std::size_t> joinLettered(Words& words) const {
        for (std::size_t away = 0; away < words.size(); ++away) {
            for (const std::size_t first : {*pair_ + away, *pair_ - std::min(away, *pair_)}) {
                if (const auto parts = letteredPartsAt(words, first)) {
                    joinWords(words, first, *parts);
                    joinWords(words, first + 1, *parts);
                    return first;
                }
            }
        }
        return std::nullopt;
    }

    /// With no letters, minutes show only as just so many words more than there are headings.
    bool joinSigned(Words& words) const {
        for (const std::size_t parts : {2U, 3U}) {
            if (words.size() == headings_.size() + 2 * (parts - 1) &&
                isSignedAngle(std::span(words).subspan(*pair_, parts)) &&
                isSignedAngle(std::span(words).subspan(*pair_ + parts, parts))) {
                joinWords(words, *pair_, parts);
                joinWords(words, *pair_ + 1, parts);
                return true;
            }
        }
        return false;
    }

    /// The words that are too many or too few may lie before the coordinates or after them.
    std::optional<std::size_t> placeOfDecimals(const Words& words) const {
        const auto fromLeft = static_cast<std::ptrdiff_t>(*pair_);
        const std::ptrdiff_t fromRight = fromLeft + std::ssize(words) - std::ssize(headings_);
        const int left = likenessToDegrees(words, fromLeft);
        const int right = likenessToDegrees(words, fromRight);
        const bool isLong = fromRight > fromLeft;
        const bool endsInRemark = isLong && !signedNumberIn(words[headings_.size() - 1]);
        if (left < 0) {
            // A name of several words, and then perhaps a remark.
            const auto name = std::ranges::find_if_not(words, isPlainWord) - words.begin();
            const bool followsName = fromLeft == 1 && likenessToDegrees(words, name) == 2;
            return followsName ? name : (right < 0 ? fromLeft : fromRight);
        }
        if (isLong && !endsInRemark) {
            const bool mayEndName = fromLeft > 0 && std::ranges::all_of(words[*pair_], isDigit);
            return right == 2 && mayEndName ? std::optional<std::size_t>(fromRight)
                                            : (left == 2 ? pair_ : std::nullopt);
        }
        if (right < 0 || (left == 2 && (isLong || right < 2))) {
            return left == 2 || !isLong || likenessToDegrees(words, fromLeft + 1) < 2 ? pair_ : std::nullopt;
        }
        return std::nullopt;
    }

    std::vector<std::string> cellsAround(const Words& words, std::size_t first, std::string_view line) const {
        std::vector<std::string> cells(*pair_);
        for (std::size_t i = 0; i < std::min(first, words.size()) && !cells.empty(); ++i) {
            std::string& cell = cells[first == *pair_ ? i : headingOver(middleOf(words[i], line), *pair_)];
            cell.append(cell.empty() ? "" : " ").append(words[i]);
        }
        const bool endsWithPair = *pair_ + 2 == headings_.size();
        for (std::size_t i = first; i < words.size(); ++i) {
            if (cells.size() < headings_.size() || endsWithPair) {
                cells.emplace_back(words[i]);
            } else {
                cells.back().append(" ").append(words[i]);
            }
        }
        return cells;
    }

    /// Of the first `count`.
    std::size_t headingOver(std::ptrdiff_t middle, std::size_t count) const {
        const auto before = std::span(middles_).first(count);
        return std::ranges::min_element(before, {}, [&](std::ptrdiff_t each) { return std::abs(each - middle); }) -
               before.begin();
    }

    std::string line_;
    std::vector<std::string> headings_;
    std::vector<std::ptrdiff_t> middles_;
    /// The first of the two coordinates' headings, if they stand side by side.
    std::optional<std::size_t> pair_;
};

bool isBlankHeader(std::string_view line) {
    constexpr std::size_t longest = 4000;
    const std::string lower = lowerCase(line.substr(0, longest));
    if (line.size() > longest || (!contains(lower, "lat") && !contains(lower, "breite"))) {
        return false;
    }
    const Words words = headingWordsIn(line);
    const bool isSentence = std::ranges::any_of(wordsIn(lower), [](std::string_view word) {
        return word == "and" || word == "are" || word == "the" || word == "is";
    });
    return !isSentence && namesBothAxes({0, {words.begin(), words.end()}});
}

} // namespace

bool standsUnder(const TableRow& header, const TableRow& row, bool isExact) {
    if (!isBlankHeader(header.cells.front())) {
        return false;
    }
    const BlankHeader blank(header.cells.front(), row.cells.front());
    const auto cells = blank.cellsIn(row.cells.front());
    if (!cells || ((isExact || !blank.hasPair()) && !blank.isFilledBy(row.cells.front()))) {
        return false;
    }
    for (std::size_t column = 0; column < blank.headings().size(); ++column) {
        if (Heading(blank.headings()[column]).has({"lat", "lon"})) {
            return column + 1 < cells->size() && std::ranges::any_of((*cells)[column], isDigit) &&
                   !contains(",;|", (*cells)[column].substr((*cells)[column].size() - 1));
        }
    }
    return false;
}

void splitAtBlanks(std::span<TableRow> rows) {
    constexpr std::size_t mostRowsToSample = 5;
    std::optional<BlankHeader> header;
    for (std::size_t i = 0; i < rows.size(); ++i) {
        const std::string line = rows[i].cells.front();
        if (isBlankHeader(line)) {
            const auto below = rows.subspan(i + 1, std::min(mostRowsToSample, rows.size() - i - 1));
            const auto sample = std::ranges::find_if(
                below, [](const TableRow& row) { return std::ranges::any_of(row.cells.front(), isDigit); });
            rows[i].cells = header.emplace(line, sample == below.end() ? "" : sample->cells.front()).headings();
        } else if (const auto cells = header ? header->cellsIn(line) : std::nullopt) {
            rows[i].cells = *cells;
        } else {
            const Words words = withNameJoined(wordsIn(line));
            rows[i].cells.assign(words.begin(), words.end());
            rows[i].isUnclear = header.has_value();
        }
    }
}

} // namespace polynya
