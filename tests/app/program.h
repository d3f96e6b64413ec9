#pragma once

#include "core/platform/installation.h"
#include "core/support/json.h"
#include "tests/support/scratch.h"

#include <QJsonArray>
#include <QProcess>

namespace inlay::test {

struct Outcome {
    int exitCode;
    std::string out;
    std::string err;
};

/// Runs the built program in the scratch folder, with no display.
inline Outcome runInlay(const Scratch& scratch, const QStringList& arguments,
                        const QMap<QString, QString>& variables = {}) {
    QProcessEnvironment environment = QProcessEnvironment::systemEnvironment();
    for (const char* name : {"DISPLAY", "WAYLAND_DISPLAY", "QT_QPA_PLATFORM"})
        environment.remove(name);
    for (auto variable = variables.begin(); variable != variables.end(); ++variable)
        environment.insert(variable.key(), *variable);
    QProcess process;
    process.setProcessEnvironment(environment);
    process.setWorkingDirectory(scratch.path());
    process.start(helperPath("inlay"), arguments);
    process.waitForFinished(-1);
    return {process.exitStatus() == QProcess::NormalExit ? process.exitCode() : -1,
            process.readAllStandardOutput().toStdString(), process.readAllStandardError().toStdString()};
}

/// The items of one page of a placements file, by id.
inline QMap<QString, QJsonObject> placedItems(const Scratch& scratch, const QString& name, int page = 0) {
    QMap<QString, QJsonObject> items;
    const QJsonValue pages = parseJsonObject(scratch.read(name), name).value("pages");
    for (const auto& item : pages[page]["items"].toArray())
        items.insert(item.toObject().value("id").toString(), item.toObject());
    return items;
}

} // namespace inlay::test
