#pragma once

#include "knowledgebase/model/Protocol.h"

/// The named places of the mouth. Right and left are the patient's.
namespace medview::mouth {

enum class Region : std::uint8_t {
    RightCheek,
    LeftCheek,
    RightTongueMargin,
    LeftTongueMargin,
    TongueDorsum,
    TongueTip,
    TongueUnderside,
    Floor,
    HardPalate,
    SoftPalate,
    UpperGingiva,
    LowerGingiva,
    UpperLip,
    LowerLip,
    Vermilion,
    Corners,
    UpperVestibule,
    LowerVestibule,
    Retromolar,
    Pharynx,
    WholeMouth,
};

/// The regions in their order, then the permanent and the deciduous teeth.
const QList<ListedValue> &sites();

/// The values that are stored for them.
QString valueOf(Region region);
QString valueOfTooth(int fdiNumber);

} // namespace medview::mouth
