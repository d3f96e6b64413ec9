#include "core/layout/pack/sweep.h"

namespace inlay::pack {

Sweep sweep(Plate& plate, double margin, Look look) {
    Sweep found{{}, std::vector<double>(plate.size())};
    for (int i = 0; i < plate.size(); ++i) {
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
