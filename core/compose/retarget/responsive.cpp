#include "core/compose/retarget/responsive.h"

#include "core/document/devices.h"

namespace inlay {

std::vector<Scene> composeDevices(const Document& document, MediaLibrary& media,
                                  const std::stop_token& stop) {
    std::vector<Device> devices = devicesOf(document);
    std::ranges::stable_sort(devices, {}, [](const Device& device) { return device.size().w; });
    std::vector<Scene> scenes;
    scenes.reserve(devices.size());
    for (const Device& device : devices)
        scenes.push_back(compose(document, media, {.stop = stop, .device = device.id()}).scene);
    return scenes;
}

} // namespace inlay
