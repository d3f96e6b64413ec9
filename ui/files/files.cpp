#include "ui/files/files.h"

namespace inlay::ui {

void addFiles(Editor& /*editor*/) {}

std::vector<Section> fileSections() {
    return {};
}

} // namespace inlay::ui
