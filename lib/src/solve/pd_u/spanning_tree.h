// The basis of the network simplex: a rooted tree that can hang a subtree elsewhere, turned so that
// any of its vertices is on top. The vertices are threaded in preorder, so a subtree is a stretch
// of the thread (Barr, Glover and Klingman, "Enhancements of spanning tree labelling procedures for
// network optimization", 1979).
#pragma once

#include <array>

#include "absl/types/span.h"
#include "base/array.h"
#include "eulerank/graph.h"

namespace eulerank::pd_u {

class SpanningTree {
 public:
  // From a vertex to its parent.
  struct Link {
    Weight room_up;  // for more flow
    Weight room_down;
    EdgeId edge;
  };

  // Up from a vertex, to just below where it meets another's.
  using Path = absl::Span<const Vertex>;

  // Every vertex is a child of the root, whose number is `vertex_count`. The links are not set.
  explicit SpanningTree(Vertex vertex_count);

  Vertex root() const { return static_cast<Vertex>(nodes_.size() - 1); }
  Vertex parent(Vertex v) const { return nodes_[v].parent; }
  Link& link(Vertex v) { return links_[v]; }

  // Those of the two vertices. They last until the next call.
  std::array<Path, 2> PathsBetween(Vertex a, Vertex b);

  // Cuts the link above path[cut]. Hangs what was below it under `onto`, from path[0] and by this
  // link. `other` is the path of `onto`.
  void Rehang(Path path, std::size_t cut, Vertex onto, Path other, Link link);

  // Adds `shift` to the values of the subtree, or takes it from all the others if they are fewer.
  // Returns how many it changed.
  Vertex ShiftSubtree(Vertex top, std::uint32_t shift, std::uint32_t* values) const;

 private:
  struct Node {
    Vertex parent;
    Vertex size;          // of its subtree
    Vertex last;          // of its subtree, in the thread
    std::uint32_t visit;  // the last walk that came by
  };

  void Thread(Vertex a, Vertex b) {
    next_[a] = b;
    previous_[b] = a;
  }
  void ReplaceLast(Vertex from, Vertex old_last, Vertex new_last);
  Vertex Rethread(Path stem);

  Array<Node> nodes_;
  Array<Link> links_;
  Array<Vertex> next_;
  Array<Vertex> previous_;
  std::array<Array<Vertex>, 2> paths_;
  std::uint32_t walks_ = 0;
};

}  // namespace eulerank::pd_u
