//! A convex polygon known to hold the region, tightened by one tangent at a time.

use glam::DVec2;

use crate::lists::cyclic_pairs;
use crate::pullback::Pullback;

/// An input ellipse, as a constraint on points of the base disc.
#[derive(Clone, Copy)]
pub(super) struct Wall {
    pub index: usize,
    pub pullback: Pullback,
}

#[derive(Clone, Copy)]
struct Post {
    at: DVec2,
    /// The ellipse whose tangent runs from this post to the next.
    owner: usize,
}

/// Proof of emptiness: the tangents of these ellipses enclose nothing.
pub(super) struct Closed(pub Vec<usize>);

/// A convex polygon in the base disc, whose sides are tangents of input ellipses.
#[derive(Clone)]
pub(super) struct Fence {
    posts: Vec<Post>,
    /// Room for the next cut, kept to save an allocation each time.
    spare: Vec<Post>,
}

impl Fence {
    /// The square around the base ellipse, which has this index.
    pub fn around_base(owner: usize) -> Self {
        const HALF_SIDE: f64 = 1.0 + 1e-9;
        const USUAL_POSTS: usize = 16;
        let mut posts = Vec::with_capacity(USUAL_POSTS);
        let corners = [(1.0, 1.0), (-1.0, 1.0), (-1.0, -1.0), (1.0, -1.0)];
        posts.extend(corners.map(|corner| Post {
            at: DVec2::from(corner) * HALF_SIDE,
            owner,
        }));
        Self {
            posts,
            spare: Vec::with_capacity(USUAL_POSTS),
        }
    }

    /// The image, in the wall's disc, of the post that lies farthest out there.
    pub fn farthest(&self, wall: &Wall) -> DVec2 {
        let mut best = (0.0, DVec2::ZERO);
        for post in &self.posts {
            let image = wall.pullback.apply(post.at);
            if image.length_squared() > best.0 {
                best = (image.length_squared(), image);
            }
        }
        best.1
    }

    /// The centre of area. Any line through it has at least 4/9 of the area on each side.
    pub fn centroid(&self) -> DVec2 {
        let apex = self.posts[0].at;
        let (mut moment, mut total) = (DVec2::ZERO, 0.0);
        for side in self.posts[1..].windows(2) {
            let (a, b) = (side[0].at - apex, side[1].at - apex);
            let area = a.perp_dot(b).abs();
            moment += (a + b) * area;
            total += area;
        }
        if total > 0.0 {
            apex + moment / (3.0 * total)
        } else {
            apex
        }
    }

    /// Keeps the part with `normal · y ≤ limit` in the wall's disc, unless that would take more
    /// than `most` posts.
    pub fn cut(
        &mut self,
        wall: &Wall,
        normal: DVec2,
        limit: f64,
        most: usize,
    ) -> Result<(), Closed> {
        let gradient = wall.pullback.map.matrix2.transpose() * normal;
        let offset = normal.dot(wall.pullback.map.translation) - limit;
        self.spare.clear();
        for (post, next) in cyclic_pairs(&self.posts) {
            let (here, there) = (
                gradient.dot(post.at) + offset,
                gradient.dot(next.at) + offset,
            );
            if here <= 0.0 {
                self.spare.push(*post);
            }
            if (here <= 0.0) != (there <= 0.0) {
                let owner = if here <= 0.0 { wall.index } else { post.owner };
                self.spare.push(Post {
                    at: post.at + (next.at - post.at) * (here / (here - there)),
                    owner,
                });
            }
        }
        if self.spare.is_empty() {
            return Err(Closed(
                self.posts
                    .iter()
                    .map(|post| post.owner)
                    .chain([wall.index])
                    .collect(),
            ));
        }
        if self.spare.len() <= most {
            std::mem::swap(&mut self.posts, &mut self.spare);
        }
        Ok(())
    }
}
