#include "planner/io/routes/comment_text.h"

#include "planner/base/text.h"

namespace polynya {

std::string plainAscii(std::string text) {
    // U+00C0 to U+00FF. The C library's own transliteration depends on the locale.
    constexpr std::string_view unaccented = "AAAAAAACEEEEIIIIDNOOOOOxOUUUUYTsaaaaaaaceeeeiiiidnooooo/ouuuuyty";
    constexpr std::size_t longest = 400;
    text = replaced(replaced(replaced(std::move(text), "°", ""), "φ", "phi"), "–", "-");
    std::string plain;
    for (std::size_t i = 0; i < text.size() && plain.size() < longest; ++i) {
        const auto byte = static_cast<unsigned char>(text[i]);
        if (byte < 0x80) {
            // Readers look for <start:…> marks and key=value pairs before they look for comments.
            plain += byte < ' ' || byte == 0x7F || contains("<>=", {&text[i], 1}) ? ' ' : text[i];
        } else if (byte >= 0xC0) {
            plain += byte == 0xC3 && i + 1 < text.size() ? unaccented[text[i + 1] & 0x3F] : '?';
        }
    }
    return std::string(trimmed(plain));
}

std::string commentLines(char mark, const std::string& text) {
    constexpr std::size_t widest = 76;
    // Kept on one line, so that it can be searched for.
    constexpr std::string_view notice = "practice data, not for navigation";
    const std::string plain = replaced(plainAscii(text), notice, replaced(std::string(notice), " ", "\1"));
    std::string cut;
    for (const std::string_view word : wordsIn(plain)) {
        cut.append(word.substr(0, widest - 2)).append(" ");
    }
    return cut.empty() ? cut : replaced(wrapped(cut, widest, {&mark, 1}, {&mark, 1}), "\1", " ");
}

} // namespace polynya
