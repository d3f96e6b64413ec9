#include "ui/devices/devices.h"

namespace inlay::ui {

void addDevices(Editor& /*editor*/) {}

std::vector<Section> deviceSections() {
    return {};
}

} // namespace inlay::ui
