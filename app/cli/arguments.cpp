#include "app/cli/arguments.h"

namespace inlay {

QString Arguments::onlyFile() const {
    const QStringList all = files();
    if (all.size() != 1)
        throw UsageError(all.isEmpty() ? QString("name a file") : "name one file, not " + all.join(", "));
    return all.front();
}

UsageError Arguments::badValue(const QString& flag, const QString& expected) const {
    return UsageError(QString("--%1 must be %2, not \"%3\"").arg(flag, expected, text(flag)));
}

QJsonValue Arguments::asJson(const QString& text, bool asNumber) {
    bool isNumber = false;
    const double number = text.toDouble(&isNumber);
    return asNumber && isNumber ? QJsonValue(number) : QJsonValue(text);
}

} // namespace inlay
