#pragma once

#include "core/scene/scene.h"

#include <QJsonObject>

// A solver's problems are saved with its result, since it does not run again when the document is opened.

namespace inlay {

void writeProblems(QJsonObject& notes, std::span<const Problem> problems);
std::vector<Problem> readProblems(const QJsonObject& notes);

} // namespace inlay
