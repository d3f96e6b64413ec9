#include "core/support/text.h"

#include <array>
#include <charconv>
#include <cmath>

namespace inlay {

QByteArray formatNumber(double value, int decimals) {
    std::array<char, 64> buffer{};
    const auto result = std::to_chars(buffer.data(), buffer.data() + buffer.size(), value,
                                      std::chars_format::fixed, decimals);
    if (result.ec != std::errc() || !std::isfinite(value))
        return "0";
    std::string_view text(buffer.data(), result.ptr);
    if (decimals > 0) {
        text = text.substr(0, text.find_last_not_of('0') + 1);
        if (text.ends_with('.'))
            text.remove_suffix(1);
    }
    return text == "-0" ? QByteArray("0") : QByteArray(text.data(), static_cast<qsizetype>(text.size()));
}

QStringList splitFontList(const QString& list) {
    QStringList families;
    for (QString name : list.split(',')) {
        name = name.remove('"').remove('\'').remove('\\').trimmed();
        if (!name.isEmpty())
            families << name;
    }
    return families;
}

} // namespace inlay
