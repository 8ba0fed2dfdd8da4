package batten.fit.mending;

import batten.data.Contour.End;
import batten.linalg.Vectors;
import batten.spline.Curve;
import batten.spline.CurveEdits;
import batten.spline.Foot;
import batten.spline.NearestPoint;
import java.util.BitSet;
import java.util.stream.IntStream;

/** What stays as it is while a curve is pulled or smoothed: ends, corners, smooth joints, set tangents and met pins. */
final class Holds {

    /** In the unit box. */
    private static final double ON_PIN = 1e-9;

    private final Ties ties = new Ties();
    private final BitSet fixed = new BitSet();

    Holds(Demands demands, Curve curve) {
        CurveEdits.joints(curve).forEach(joint -> {
            if (CurveEdits.turnsAt(curve, joint)) {
                fixed.set(joint);
            } else {
                ties.keepInLine(curve, joint);
            }
        });
        if (!curve.isClosed()) {
            fixed.set(0);
            fixed.set(curve.size() - 1);
        }
        for (End end : End.values()) {
            int leg = end == End.START ? 0 : curve.size() - 2;
            demands.tangent(end)
                    .ifPresent(any -> ties.leave(
                            curve, end, Vectors.difference(curve.controlPoint(leg + 1), curve.controlPoint(leg))));
        }
        NearestPoint nearest = new NearestPoint(curve);
        Cursor cursor = new Cursor(curve);
        IntStream.range(0, demands.count()).filter(demands::isPinned).forEach(pin -> {
            Foot foot = nearest.footOf(demands.points().get(pin));
            if (foot.distance() <= ON_PIN) {
                ties.pass(cursor.moveTo(foot.t()), cursor.position());
            }
        });
    }

    Ties ties() {
        return ties;
    }

    /** The control points that do not move at all. */
    BitSet fixed() {
        return fixed;
    }
}
