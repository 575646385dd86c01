module.exports = { Observable: require('elver').Observable, pairwise: require('elver/extras').pairwise };
