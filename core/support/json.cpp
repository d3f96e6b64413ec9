#include "core/support/json.h"

#include "core/support/errors.h"
#include "core/support/limits.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <QStringDecoder>

#include <algorithm>

namespace inlay {
namespace {

QByteArray asUtf8(const QByteArray& bytes) {
    const auto encoding = QStringConverter::encodingForData(bytes);
    return encoding ? QString(QStringDecoder(*encoding)(bytes)).toUtf8() : bytes;
}

QString describe(const QJsonParseError& error, const QByteArray& text) {
    if (error.error == QJsonParseError::DeepNesting)
        return "the JSON is nested too deeply";
    const QByteArray before = text.left(error.offset);
    const qsizetype column = QString::fromUtf8(before.mid(before.lastIndexOf('\n') + 1)).size();
    return QString("line %1, column %2: not valid JSON (%3)")
        .arg(before.count('\n') + 1)
        .arg(std::max<qsizetype>(column, 1))
        .arg(error.errorString());
}

/// About how many values parsing would make, each of which costs far more memory than its text.
std::size_t countValues(const QByteArray& text) {
    std::size_t count = 0;
    bool inString = false;
    for (qsizetype i = 0; i < text.size(); ++i) {
        const char c = text[i];
        if (c == '\\')
            ++i;
        else if (c == '"')
            inString = !inString;
        else if (!inString && (c == ',' || c == '[' || c == '{'))
            ++count;
    }
    return count;
}

class PrettyPrinter {
public:
    PrettyPrinter(const QStringList& leading, const QStringList& trailing)
        : leading_(leading), trailing_(trailing) {}

    QByteArray print(const QJsonValue& value, const QByteArray& indent) const {
        const QByteArray inner = indent + "  ";
        QByteArrayList lines;
        if (value.isObject()) {
            const QJsonObject object = value.toObject();
            for (const QString& key : orderedKeys(object))
                lines << inner + quotedJson(key) + ": " + print(object[key], inner);
        } else if (const QJsonArray array = value.toArray(); array.at(0).isObject()) {
            for (const auto& element : array)
                lines << inner + print(element, inner);
        }
        if (lines.isEmpty())
            return compactJson(value);
        const QByteArray body = '\n' + lines.join(",\n") + '\n' + indent;
        return value.isObject() ? '{' + body + '}' : '[' + body + ']';
    }

private:
    QStringList orderedKeys(const QJsonObject& object) const {
        QStringList keys = object.keys();
        std::stable_sort(keys.begin(), keys.end(),
                         [this](const QString& a, const QString& b) { return rank(a) < rank(b); });
        return keys;
    }

    qsizetype rank(const QString& key) const {
        const qsizetype lead = leading_.indexOf(key);
        return lead >= 0 ? lead - leading_.size() : trailing_.indexOf(key) + 1;
    }

    const QStringList& leading_;
    const QStringList& trailing_;
};

} // namespace

void checkValueCount(const QByteArray& text, const QString& name) {
    if (countValues(text) > limits::documentValues)
        throw InputError(name,
                         QString("it holds more values than the limit of %1").arg(limits::documentValues));
}

QJsonObject parseJsonObject(const QByteArray& bytes, const QString& name) {
    const QByteArray text = asUtf8(bytes);
    if (text.trimmed().isEmpty())
        throw InputError(name, "the file is empty");
    checkValueCount(text, name);

    QJsonParseError error;
    const QJsonDocument json = QJsonDocument::fromJson(text, &error);
    if (error.error != QJsonParseError::NoError)
        throw InputError(name, describe(error, text));
    if (!json.isObject())
        throw InputError(name, "expected a JSON object, in { }, but found a list");
    return json.object();
}

QByteArray compactJson(const QJsonValue& value) {
    QJsonArray wrapper;
    wrapper.append(value);
    return QJsonDocument(wrapper).toJson(QJsonDocument::Compact).sliced(1).chopped(1);
}

QByteArray quotedJson(const QString& text) {
    const bool plain = std::ranges::none_of(text, [](QChar c) { return c < ' ' || c == '"' || c == '\\'; });
    return plain ? '"' + text.toUtf8() + '"' : compactJson(text);
}

QByteArray prettyJson(const QJsonObject& object, const QStringList& leading, const QStringList& trailing) {
    return PrettyPrinter(leading, trailing).print(object, {}) + '\n';
}

} // namespace inlay
