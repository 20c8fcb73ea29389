#include "planner/io/backends/text_decoding.h"

#include <wx/convauto.h>
#include <wx/string.h>

namespace polynya {

std::string decodedText(std::string_view bytes) {
    const auto decodedBy = [&](const wxMBConv& converter) {
        return wxString(bytes.data(), converter, bytes.size()).utf8_string();
    };
    // wxConvAuto does the job, but for two kinds of file that earlier releases read: UTF-16 with no mark,
    if (bytes.size() > 1 && (bytes[0] == 0) != (bytes[1] == 0)) {
        return bytes[0] == 0 ? decodedBy(wxMBConvUTF16BE()) : decodedBy(wxMBConvUTF16LE());
    }
    const std::string text = decodedBy(wxConvAuto(wxFONTENCODING_CP1252));
    // and bytes that are none of its encodings, as in the Mac's and DOS's own.
    const bool isOnlyAMark = bytes == "\xEF\xBB\xBF" || bytes == "\xFF\xFE" || bytes == "\xFE\xFF";
    return text.empty() && !isOnlyAMark ? decodedBy(wxConvISO8859_1) : text;
}

} // namespace polynya
