// A horizontal section of the right eye, seen from above, at 14 px to the millimetre. The origin is the centre of the
// globe: the cornea is to the left, the temple above and the nose below.

export const EYE = { width: 470, height: 420, centre: { x: 206, y: 210 } };

/** What the upper half shows, and its mirror image in the lower half. */
function mirrored(half: string): string {
  return `${half}<g transform="scale(1 -1)">${half}</g>`;
}

const GRADIENTS = `
<radialGradient id="vitreous" gradientUnits="userSpaceOnUse" cx="-25" cy="-10" r="175">
  <stop stop-color="#fffaf2"/><stop offset=".6" stop-color="#fde9d6"/><stop offset="1" stop-color="#f5c2a1"/>
</radialGradient>
<radialGradient id="lens" gradientUnits="userSpaceOnUse" cx="-112" cy="-14" r="78">
  <stop stop-color="#fff"/><stop offset="1" stop-color="#c3dcec"/>
</radialGradient>
<linearGradient id="muscle" gradientUnits="userSpaceOnUse" x1="-80" x2="232" y1="0" y2="0">
  <stop stop-color="#f4efe8"/><stop offset=".14" stop-color="#f0dcd3"/><stop offset=".36" stop-color="#d9837a"/>
  <stop offset="1" stop-color="#c9655f"/>
</linearGradient>
<linearGradient id="artery" gradientUnits="userSpaceOnUse" x1="130" x2="-70" y1="0" y2="0">
  <stop stop-color="#cf4339"/><stop offset="1" stop-color="#cf4339" stop-opacity=".1"/>
</linearGradient>
<linearGradient id="vein" gradientUnits="userSpaceOnUse" x1="130" x2="-70" y1="0" y2="0">
  <stop stop-color="#5576b3"/><stop offset="1" stop-color="#5576b3" stop-opacity=".1"/>
</linearGradient>`;

const RECTUS = `
<path d="M-84-147.8C-56-171-18-185 30-190C100-197 170-184 230-163Q233-149 224-137C160-158 90-170 20-168.8Z"
  fill="url(#muscle)" stroke="#a5655d" stroke-width=".8"/>
<path d="M-22-177C50-194 140-186 222-160M6-176C80-184 150-174 226-151M52-173C110-173 165-162 216-145"
  stroke="#9c4a45" stroke-opacity=".45" stroke-width=".7"/>`;

const COATS = `
<path d="M-148-83.6A170 170 0 1 1-148 83.6L-139-74V-74Z" fill="#f7f3ec" stroke="#a39887"/>
<path d="M-138-77A158 158 0 1 1-138 77Z" fill="#a8504c"/>
<path d="M-76-129.3A150 150 0 1 1-76 129.3Z" fill="#f4c95d"/>
<path d="M-76-129.3C-52-139-26-143 0-143A143 143 0 0 1 142.5-12C143-6 147.5-5 147.5 0S143 6 142.5 12
  A143 143 0 0 1 0 143C-26 143-52 139-76 129.3L-120 84V-84Z" fill="url(#vitreous)" stroke="#d9a23c" stroke-width=".7"/>`;

/** The vessels of the retina, on the far wall. They leave the disc and keep clear of the fovea. */
const VESSELS = `
<g stroke="url(#artery)">
  <path d="M137 47C120 44 112 26 96 14S52-2 34-22M137 49C116 58 96 56 76 66S44 86 14 88" stroke-width="1.6"/>
  <path d="M34-22C20-38 0-40-22-58M96 14C92-10 100-30 88-56S62-88 56-112M14 88C-8 90-22 102-44 100
    M76 66C56 58 36 60 14 48S-22 42-44 30" stroke-width="1"/>
  <path d="M34-22C10-18-12-24-40-14M95-26C104-36 114-38 120-50M88-56C66-62 52-76 28-82M44 82C42 98 30 108 26 124"
    stroke-width=".6"/>
</g>
<g stroke="url(#vein)">
  <path d="M137 50C118 50 106 36 88 30S48 24 26 8M137 51C122 64 108 72 94 84" stroke-width="1.8"/>
  <path d="M26 8C8-4-14 4-42-2M88 30C74 10 78-14 62-38S34-64 14-98M94 84C82 94 66 98 56 116M108 72C84 78 60 70 30 72"
    stroke-width="1.1"/>
  <path d="M62-38C40-44 22-56-2-62M30 72C8 74-12 64-38 68M14-98C6-110-6-114-20-118" stroke-width=".6"/>
</g>`;

/** It leaves the globe on the nasal side of the fovea, in a sheath that continues the sclera. */
const NERVE = `
<g transform="rotate(20)">
  <path d="M165-41C170-29 184-29 200-29H256Q260 0 256 29H200C184 29 170 29 165 41Z" fill="#f7f3ec"/>
  <path d="M165-41C170-29 184-29 200-29H256Q260 0 256 29H200C184 29 170 29 165 41" stroke="#a39887"/>
  <path d="M141.5-20C142-10 146-8 147.5 0C146 8 142 10 141.5 20L148.5 20C150 13 154 11 160 12C170 14 176 21 196 21
    H257Q259.5 0 257-21H196C176-21 170-14 160-12C154-11 150-13 148.5-20Z" fill="#f4c95d"/>
  <path d="M153-13C166-12 174-21 196-21H257Q259.5 0 257 21H196C174 21 166 12 153 13" stroke="#d9a23c" stroke-width=".7"/>
  <path d="M156-8C174-9 178-15 198-15H253M160-5C176-6 182-9 198-9H254M156 8C174 9 178 15 198 15H253
    M160 5C176 6 182 9 198 9H254" stroke="#d9a23c" stroke-width=".6"/>
  <path d="M145-2H257" stroke="#cf4339" stroke-width="2"/>
  <path d="M145 1.5H257" stroke="#5576b3" stroke-width="2.4"/>
</g>`;

const CHAMBERS = `
<path d="M-140-76A92 92 0 0 0-140 76L-112 88L-100 50V-50L-112-88Z" fill="#e4f3f8"/>
<path d="M-148-83.6A110 110 0 0 0-148 83.6Q-142 81-139.5 75A91 91 0 0 1-139.5-75Q-142-81-148-83.6Z"
  fill="#b9deee" stroke="#6fa3bd" stroke-width=".9"/>
<path d="M-162-57A102 102 0 0 0-180-16" stroke="#fff" stroke-width="2" stroke-opacity=".8"/>`;

const UVEA = `
<path d="M-121-83L-120-57M-116-83L-116-61M-111-85L-111-63M-106-89L-105-62M-101-97L-99-58M-116-83L-107-63M-106-89L-114-62"
  stroke="#8b9fae" stroke-width=".7"/>
<path d="M-138-77A158 158 0 0 1-70-141.6L-72-131.5C-86-123-94-112-99-99C-99-94-102-92-104-93C-103-87-107-85-110-87
  C-110-81-115-80-117-84C-119-79-124-79-124-84C-127-83-129-80-131-76Z" fill="#a8504c"/>
<path d="M-132-83C-122-100-108-116-90-127M-128-85C-120-96-112-106-100-116M-123-88C-118-94-113-99-108-104"
  stroke="#e3a59b" stroke-width=".9"/>
<path d="M-138-77C-137-62-142-48-142-36C-142-29-139-24-136-24C-133-24-133-30-132.5-38C-131-52-130-66-130-79Z"
  fill="#4f8a8b" stroke="#2f5d62" stroke-width=".8"/>`;

const LENS = `
<path d="M-134 0C-134-32-125-64-110-64C-94-64-78-36-78 0S-94 64-110 64C-125 64-134 32-134 0Z"
  fill="url(#lens)" stroke="#6fa3bd"/>
<path d="M-128 0C-128-25-121-50-109-50S-85-28-85 0S-97 50-109 50S-128 25-128 0Z
  M-121 0C-121-17-116-34-108-34S-93-19-93 0S-100 34-108 34S-121 17-121 0Z" stroke="#9dc2d8" stroke-width=".6"/>`;

export const EYE_ARTWORK = `<svg xmlns="http://www.w3.org/2000/svg" width="${EYE.width}" height="${EYE.height}"
viewBox="0 0 ${EYE.width} ${EYE.height}" fill="none"><defs>${GRADIENTS}</defs>
<g transform="translate(${EYE.centre.x} ${EYE.centre.y})" stroke-linecap="round" stroke-linejoin="round">
${mirrored(RECTUS)}${COATS}${VESSELS}${NERVE}${CHAMBERS}${mirrored(UVEA)}${LENS}
</g></svg>`;
