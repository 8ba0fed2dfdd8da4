package batten.fit.scan;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * A balanced k-d tree over one or more places in space. Node n has the children 2n and 2n + 1, and each node owns a
 * range of {@link #order()}. Any number of threads may search it.
 */
final class PointTree {
    static final int ROOT = 1;

    /** The most points in a leaf. */
    static final int LEAF = 8;

    /** Hears of the places within its reach, the nearer ones mostly first. */
    interface Visitor {
        /** The square of the distance beyond which nothing is of interest. It may shrink during a search. */
        double squaredReach();

        void visit(int point, double squaredDistance);
    }

    private final double[] sorted;
    private final int[] order;
    private final int firstLeaf;
    private final int[] from;
    private final int[] to;
    /** For each node its lowest x, y and z, then its highest. */
    private final double[] boxes;

    PointTree(double[] places) {
        sorted = places.clone();
        order = new int[places.length / 3];
        Arrays.setAll(order, i -> i);
        firstLeaf = Integer.highestOneBit(Math.max(1, 2 * (order.length - 1) / LEAF));
        from = new int[2 * firstLeaf];
        to = new int[2 * firstLeaf];
        boxes = new double[12 * firstLeaf];
        to[ROOT] = order.length;
        for (int first = ROOT; first <= firstLeaf; first *= 2) {
            IntStream.range(first, 2 * first).parallel().forEach(this::build);
        }
    }

    /** The points, in an order that keeps neighbours together. Not to be changed. */
    int[] order() {
        return order;
    }

    /** One more than the last node. */
    int nodes() {
        return from.length;
    }

    boolean isLeaf(int node) {
        return node >= firstLeaf;
    }

    int from(int node) {
        return from[node];
    }

    int to(int node) {
        return to[node];
    }

    /** The next node in a walk from left to right that skips this one's descendants; 0 at the end. */
    static int after(int node) {
        int next = (node + 1) >>> Integer.numberOfTrailingZeros(node + 1);
        return next == ROOT ? 0 : next;
    }

    /** Walks are loops, since Java takes longer to compile a recursive one than a small scan takes to reconstruct. */
    void search(double[] place, int at, Visitor visitor) {
        int node = ROOT;
        int pending = 0; // Bit k: the sibling of the node's k-th ancestor is still to be searched.
        for (boolean near = true; ; ) {
            if (near && !isLeaf(node)) {
                double left = squaredGap(2 * node, place, at);
                double right = squaredGap(2 * node + 1, place, at);
                node = left <= right ? 2 * node : 2 * node + 1;
                near = (left <= right ? left : right) < visitor.squaredReach();
                pending = 2 * pending + ((left <= right ? right : left) < visitor.squaredReach() ? 1 : 0);
                continue;
            }
            if (near) {
                visitLeaf(node, place, at, visitor);
            }
            if (pending == 0) {
                return;
            }
            int levels = Integer.numberOfTrailingZeros(pending);
            node = (node >>> levels) ^ 1;
            pending = (pending >>> levels) ^ 1;
            near = squaredGap(node, place, at) < visitor.squaredReach();
        }
    }

    /** The {@code count} points nearest to a place, nearest first. There must be that many. */
    int[] nearest(double[] place, int at, int count) {
        Nearest nearest = new Nearest(count, Double.POSITIVE_INFINITY);
        search(place, at, nearest);
        return nearest.points;
    }

    /** The distance from a place to the nearest point, or {@code limit} if that is less. */
    double distance(double[] place, int at, double limit) {
        Nearest nearest = new Nearest(1, limit * limit);
        search(place, at, nearest);
        return Math.sqrt(nearest.squaredReach());
    }

    private void visitLeaf(int node, double[] place, int at, Visitor visitor) {
        for (int i = from[node]; i < to[node]; i++) {
            double x = place[at] - sorted[3 * i];
            double y = place[at + 1] - sorted[3 * i + 1];
            double z = place[at + 2] - sorted[3 * i + 2];
            double squared = x * x + y * y + z * z;
            if (squared < visitor.squaredReach()) {
                visitor.visit(order[i], squared);
            }
        }
    }

    private double squaredGap(int node, double[] place, int at) {
        double x = gap(6 * node, place[at]);
        double y = gap(6 * node + 1, place[at + 1]);
        double z = gap(6 * node + 2, place[at + 2]);
        return x * x + y * y + z * z;
    }

    private double gap(int side, double coordinate) {
        double below = boxes[side] - coordinate;
        double above = coordinate - boxes[side + 3];
        return (below + Math.abs(below) + (above + Math.abs(above))) / 2; // No branch to mispredict.
    }

    private void build(int node) {
        int longest = 0;
        double extent = 0;
        for (int axis = 0; axis < 3; axis++) {
            double low = Double.MAX_VALUE;
            double high = -Double.MAX_VALUE;
            for (int i = 3 * from[node] + axis; i < 3 * to[node]; i += 3) {
                low = sorted[i] < low ? sorted[i] : low;
                high = sorted[i] > high ? sorted[i] : high;
            }
            boxes[6 * node + axis] = low;
            boxes[6 * node + 3 + axis] = high;
            if (high - low > extent) {
                extent = high - low;
                longest = axis;
            }
        }
        if (!isLeaf(node)) {
            int middle = (from[node] + to[node]) >>> 1;
            select(from[node], to[node] - 1, middle, longest);
            from[2 * node] = from[node];
            to[2 * node] = middle;
            from[2 * node + 1] = middle;
            to[2 * node + 1] = to[node];
        }
    }

    /** Hoare's selection: puts the point that belongs at {@code rank} there, with none greater before it. */
    private void select(int low, int high, int rank, int axis) {
        long scramble = rank;
        while (low < high) {
            scramble = scramble * 6364136223846793005L + 1; // Scans come in rows, which defeat any fixed pivot.
            double pivot = sorted[3 * (low + (int) (scramble >>> 33) % (high - low + 1)) + axis];
            int i = low;
            int j = high;
            while (i <= j) {
                while (sorted[3 * i + axis] < pivot) {
                    i++;
                }
                while (sorted[3 * j + axis] > pivot) {
                    j--;
                }
                if (i <= j) {
                    swap(i++, j--);
                }
            }
            low = j < rank ? i : low;
            high = rank < i ? j : high;
        }
    }

    private void swap(int i, int j) {
        int point = order[i];
        order[i] = order[j];
        order[j] = point;
        for (int axis = 0; axis < 3; axis++) {
            double coordinate = sorted[3 * i + axis];
            sorted[3 * i + axis] = sorted[3 * j + axis];
            sorted[3 * j + axis] = coordinate;
        }
    }

    private static final class Nearest implements Visitor {
        private final int[] points;
        private final double[] squared;

        Nearest(int count, double squaredLimit) {
            points = new int[count];
            squared = new double[count];
            Arrays.fill(squared, squaredLimit);
        }

        @Override
        public double squaredReach() {
            return squared[squared.length - 1];
        }

        @Override
        public void visit(int point, double squaredDistance) {
            int slot = points.length - 1;
            for (; slot > 0 && squared[slot - 1] > squaredDistance; slot--) {
                points[slot] = points[slot - 1];
                squared[slot] = squared[slot - 1];
            }
            points[slot] = point;
            squared[slot] = squaredDistance;
        }
    }
}
