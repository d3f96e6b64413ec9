#include "core/document/style/style_file.h"

#include "core/document/fields/common.h"
#include "core/support/errors.h"
#include "core/support/file_io.h"
#include "core/support/json.h"
#include <QFileInfo>
#include <QJsonDocument>

namespace inlay {

HouseStyle readHouseStyle(const QString& path) {
    const QJsonValue theme = parseJsonObject(readFile(path), path).value(field::theme.key);
    if (theme.isUndefined())
        throw InputError(path, R"(not an Inlay theme: it needs a "theme")");
    if (const QString fault = findFaultInHouseStyle(theme); !fault.isEmpty())
        throw InputError(path, "theme: " + fault);
    HouseStyle style(theme.toObject());
    if (!style.has(field::name))
        style.set(field::name, QFileInfo(path).completeBaseName());
    return style;
}

void writeHouseStyle(HouseStyle style, const QString& path) {
    style.remove(field::bodySize);
    style.set(field::name, QFileInfo(path).completeBaseName());
    const OutputFile file{path, QJsonDocument(QJsonObject{{field::theme.key, style.json()}}).toJson()};
    writeAtomically({&file, 1});
}

} // namespace inlay
