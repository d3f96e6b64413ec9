#include "core/layout/pack/sweep.h"
#include <numeric>

namespace inlay::pack {

Sweep sweep(Plate& plate, double margin, Look look) {
    std::vector<int> all(plate.size());
    std::iota(all.begin(), all.end(), 0);
    return sweep(plate, all, margin, look);
}

Sweep sweep(Plate& plate, std::span<const int> elements, double margin, Look look) {
    Sweep found{{}, std::vector<double>(plate.size())};
    for (const int i : elements) {
        if (plate.pinned(i))
            continue;
        const Squeeze squeeze = plate.squeeze(i, plate[i], margin, look);
        found.energies[i] = squeeze.energy();
        if (squeeze.leastGap() < plate.problem().gap)
            found.tooNear.push_back(i);
        if (squeeze.energy() > 0)
            plate.place(i, squeeze.relieved(plate.mayTurn(i)));
    }
    return found;
}

} // namespace inlay::pack
